package team;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("webapp")
class GreetingIT {
  @Test
  void opensInJava(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());

    assertThat(opa.find(id("helloDialogButton"))).isVisible();
  }
}
