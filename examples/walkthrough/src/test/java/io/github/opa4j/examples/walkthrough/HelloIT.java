package io.github.opa4j.examples.walkthrough;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;

/** A journey without page objects. */
@OpaTest
@MockApp("webapp")
class HelloIT {
  @Test
  void greets(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
    opa.waitFor(id("helloDialogButton").inView("HelloPanel")).press();
    assertThat(opa.find(id("helloDialog"))).hasProperty("title", "Hello World");
    backend.odata().verify(1, read("Invoices"));
  }
}
