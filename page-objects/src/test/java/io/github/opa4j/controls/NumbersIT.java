package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Device;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class NumbersIT {
  private static NumberField number(Opa opa, String id) {
    return opa.find(id(id)).asType(NumberField::new);
  }

  @ParameterizedTest
  @CsvSource({"de, DESKTOP", "he, PHONE"})
  void entersNumbersInAnyLanguage(String language, Device device, Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Numbers").language(language).device(device));

    number(opa, "step").enter(1234.5);
    assertThat(number(opa, "step")).hasValue(1234.5).hasModelValue("/amount", 1234.5);
    number(opa, "slider").enter(-335);
    assertThat(number(opa, "slider")).hasProperty("value", -335);
    assertThat(opa.find(id("log"))).hasText("slider:change");
    number(opa, "fine").enter(0.37);
    assertThat(number(opa, "fine").number()).isEqualByComparingTo("0.37");
    number(opa, "range").enterRange(42, 77);
    assertThat(number(opa, "range")).hasRange(42, 77).hasProperty("value2", 77);
    number(opa, "rating").enter(4);
    assertThat(number(opa, "rating")).hasValue("4");
    number(opa, "rating").enter("0");
    assertThat(number(opa, "rating")).hasProperty("value", 0);

    assertThat(messageOf(opa, quick -> number(quick, "slider").enter(7))).isEqualTo("""
        Failed: enter 7 into id("slider")
          Cause:       it goes from -500 to 500 in steps of 5
        """);
  }
}
