package io.github.opa4j.examples.walkthrough;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("webapp")
class MisspeltIdIT {

  @Test
  void failsAndNamesTheNearestIds(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
    Control misspelt = opa.withTimeout(Duration.ofMillis(500)).find(id("helloDialogButon"));

    assertThatThrownBy(misspelt::press)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("press id(\"helloDialogButon\")")
        .hasMessageContaining(
            "Nearest:     id(\"helloDialogButton\") (sap.m.Button \"Open Dialog\")");
  }
}
