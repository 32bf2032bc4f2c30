package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaJourney;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JourneyRunTest {
  @OpaJourney
  @MockApp("../examples/walkthrough/webapp")
  static class Journey {
    private static void read(MockBackend backend, int times) throws IOException {
      for (int i = 0; i < times; i++) {
        URI.create(backend.odata().url() + "Invoices").toURL().openStream().close();
      }
    }

    @Test
    @Order(1)
    void starts(MockBackend backend) throws IOException {
      read(backend, 1);
    }

    @Test
    @Order(2)
    void fails(MockBackend backend) throws IOException {
      read(backend, 2);
      throw new AssertionError("not well");
    }

    @Test
    @Order(3)
    void comesTooLate() {}
  }

  @Test
  void eachTestOfAJourneyHasItsOwnTraffic(@TempDir Path folder) throws IOException {
    Launches.run(folder, selectClass(Journey.class));

    assertThat(Launches.results(folder).scenarios())
        .extracting(Scenario::name, Scenario::status, each -> each.traffic().size())
        .containsExactlyInAnyOrder(
            tuple("starts", Status.PASSED, 1),
            tuple("fails", Status.FAILED, 2),
            tuple("comesTooLate", Status.SKIPPED, 0));
  }
}
