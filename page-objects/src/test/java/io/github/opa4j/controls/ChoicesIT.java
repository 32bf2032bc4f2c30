package io.github.opa4j.controls;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.name;
import static io.github.opa4j.controls.Failures.messageOf;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Device;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@OpaTest
@MockApp("gallery")
@Tag("versions")
class ChoicesIT {
  private static Dropdown dropdown(Opa opa, String id) {
    return opa.find(id(id)).asType(Dropdown::new);
  }

  private static CheckBox checkBox(Opa opa, String id) {
    return opa.find(id(id)).asType(CheckBox::new);
  }

  @ParameterizedTest
  @EnumSource(names = {"DESKTOP", "PHONE"})
  void oneCallSelectsInEveryDropdown(Device device, Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Choices").device(device));

    Field select = opa.find(name("Country")).asType(Field::new);
    select.select("Spain");
    assertThat(select).hasValue("Spain").hasSelectedKeys("ES").hasModelValue("/select", "ES");

    Dropdown comboBox = dropdown(opa, "comboBox");
    comboBox.selectKey("SE");
    assertThat(comboBox).hasValue("Sweden").hasModelValue("/comboBox", "SE");

    Dropdown multi = dropdown(opa, "multiComboBox");
    multi.select("Spain");
    assertThat(opa.find(id("log")))
        .hasText("select:change comboBox:change multiComboBox:selectionFinish");
    multi.enter("Germany, SE");
    multi.deselect("Germany");
    assertThat(multi).hasValues("Sweden").hasModelValue("/multiComboBox", List.of("SE"));

    comboBox.enter("Narnia");
    assertThat(comboBox).hasValue("Narnia").hasModelValue("/comboBox", "");
    dropdown(opa, "lazy").select("Late");
    dropdown(opa, "long").select("Number 90");
    assertThat(dropdown(opa, "long").selectedKeys()).containsExactly("90");
  }

  @ParameterizedTest
  @EnumSource(names = {"DESKTOP", "PHONE"})
  void reachesFieldsInAnOverflowAndClosesIt(Device device, Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Choices").device(device));

    dropdown(opa, "hiddenSelect").select("Sweden");
    Choice segments = opa.find(id("hiddenSegments")).asType(Choice::new);
    segments.select("Week");
    checkBox(opa, "hiddenBox").check();
    opa.find(id("hiddenInput")).asType(Field::new).enter("Ada");

    assertThat(opa.find(id("hiddenInput")).isVisible()).isFalse();
    assertThat(opa.find(id("hiddenInput"))).hasProperty("value", "Ada");
    assertThat(dropdown(opa, "hiddenSelect")).hasValue("Sweden");
    assertThat(segments).hasSelectedKeys("week");
    assertThat(checkBox(opa, "hiddenBox")).isChecked();
  }

  @Test
  void failuresNameTheCause(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Choices"));

    assertThat(messageOf(opa, quick -> dropdown(quick, "readOnly").select("Spain")))
        .endsWith("Cause:       it is read-only\n");
    assertThat(messageOf(opa, quick -> checkBox(quick, "disabled").check()))
        .endsWith("Cause:       it is disabled\n");
    assertThat(messageOf(opa, quick -> checkBox(quick, "checkBox").enter("maybe")))
        .endsWith("Cause:       it is on or off, so it takes \"true\" or \"false\"\n");
    assertThat(messageOf(opa, quick -> assertThat(checkBox(quick, "mixed")).isNotChecked()))
        .endsWith("Actual:      partly checked\n");
    assertThat(messageOf(opa, quick -> checkBox(quick, "vetoed").check())).isEqualTo("""
            Failed: check id("vetoed")
              Expected:    shows "true" in id("vetoed")
              Actual:      "false\"
            """);

    opa.find(id("select")).press();
    assertThat(messageOf(opa, quick -> dropdown(quick, "select").select("Peru")))
        .isEqualTo("""
        Failed: select "Peru" in id("select")
          While:       wait until id("select") offers "Peru"
          Cause:       it has no option "Peru", only "Germany", "Spain", "Sweden", "Korea, South", "Atlantis\"
        """);
    assertThat(messageOf(opa, quick -> dropdown(quick, "select").select("Atlantis")))
        .endsWith("Cause:       the option \"Atlantis\" is disabled\n");
    dropdown(opa, "select").select("Germany");
    opa.find(id("twins")).press();
    assertThat(messageOf(opa, quick -> dropdown(quick, "twins").select("Paris")))
        .endsWith(
            "Cause:       2 options match; select one by key: \"FR\" (Paris), \"US\" (Paris)\n");
    dropdown(opa, "twins").selectKey("US");
    opa.find(id("long")).press();
    assertThat(messageOf(opa, quick -> dropdown(quick, "long").select("Number 110")))
        .endsWith("\"Number 19\" and 80 more; the model's size limit cuts the list short\n");
  }

  @Test
  void worksOptionsAndBoxesThatLieOpen(Opa opa, MockBackend backend) {
    opa.open(Gallery.page(backend, "Choices"));

    Choice segments = opa.find(id("segments")).asType(Choice::new);
    segments.select("Map");
    assertThat(segments).hasOptions("List", "Map").hasSelectedKeys("map");
    assertThat(segments.options()).containsExactly("List", "Map");
    Choice radios = opa.find(id("radios")).asType(Choice::new);
    radios.select("Large");
    radios.selectKey("large");
    assertThat(radios.value()).isEqualTo("Large");

    checkBox(opa, "checkBox").check();
    checkBox(opa, "checkBox").check();
    assertThat(opa.find(id("log"))).hasText("radios:select checkBox:select");
    checkBox(opa, "checkBox").uncheck();
    assertThat(checkBox(opa, "checkBox")).isNotChecked();
    for (String each : List.of("mixed", "switch", "toggle", "small")) {
      assertThat(checkBox(opa, each).isChecked()).isFalse();
      opa.find(id(each)).asType(Field::new).enter("Yes");
      assertThat(checkBox(opa, each)).isChecked();
    }

    // The row goes, and its box is reused, unchecked, for the next one.
    opa.find(name("Wash")).asType(CheckBox::new).check();
    assertThat(opa.find(name("Cook")).asType(CheckBox::new)).isNotChecked();
    assertThat(opa.find(name("Wash"))).isAbsent();
  }
}
