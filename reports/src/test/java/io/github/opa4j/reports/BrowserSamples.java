package io.github.opa4j.reports;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.spi.Artifact;
import io.github.opa4j.spi.Problem;
import java.time.Duration;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Journeys that mostly fail, for {@link ReportIT} to run. */
final class BrowserSamples {
  static final String MARKUP = "<img src=x onerror=alert(1)></script><!--";
  static final String PASSWORD = "c0rrect-h0rse";
  private static final Duration SHORT = Duration.ofMillis(300);

  private BrowserSamples() {}

  @OpaTest
  @MockApp("../examples/walkthrough/webapp")
  @DisplayName("Walkthrough")
  static class Walkthrough {
    @Test
    @Tag("smoke")
    void greets(Opa opa, MockBackend backend) {
      opa.open(backend.appUrl());
      opa.find(id("sayHelloButton")).press();
      opa.find(id("helloDialogButton")).press();
      assertThat(opa.find(id("helloDialog"))).hasProperty("title", "Hello World");
      opa.doubt(Problem.said("nobody was greeted"));
      opa.addToReport(Artifact.text("Note", "a greeting"));
    }

    @Test
    void misspells(Opa opa, MockBackend backend) {
      opa.open(backend.appUrl());
      opa.withTimeout(SHORT).find(text("Say hello")).press();
    }

    @Test
    void failsOutsideAnyStep(Opa opa, MockBackend backend) {
      backend.odata().on(read("Invoices")).fail(500, MARKUP);
      opa.open(backend.appUrl());
      assertThat(opa.hash()).isEqualTo("/detail/1");
    }
  }

  @OpaTest
  @MockApp("apps/login/webapp")
  @DisplayName(MARKUP)
  static class LoggingIn {
    @Test
    @DisplayName("logs in " + MARKUP)
    void logsIn(Opa opa, MockBackend backend) {
      opa.open(backend.appUrl());
      opa.find(id("code")).enter("c0rrect-h0rse");
      opa.find(id("send")).press();
      assertThat(opa.withTimeout(SHORT).find(id("echo"))).hasText("Welcome");
    }
  }
}
