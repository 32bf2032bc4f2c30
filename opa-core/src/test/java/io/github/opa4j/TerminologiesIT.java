package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("../examples/terminologies/webapp")
@Tag("thorough")
class TerminologiesIT {
  @Test
  void activatesTerminologiesInPriorityOrder(Opa opa, MockBackend backend) {
    opa.open(Launch.page(backend.appUrl()).terminologies("school", "clinic"));
    assertThat(opa.find(id("registerButton"))).hasText("Enrol");

    opa.open(Launch.component(backend.appUrl()).terminologies("clinic", "school"));
    assertThat(opa.find(id("registerButton"))).hasText("Admit");
    assertThat(opa.i18nText("room")).isEqualTo("Please wait in the classroom");

    assertThatThrownBy(
            () -> opa.open(Launch.page(backend.appUrl()).terminologies("school", "klinic")))
        .hasMessageContaining(
            "Cause:       the app has no terminology \"klinic\"; nearest: clinic, school");
  }
}
