package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.type;
import static io.github.opa4j.backend.OperationPattern.delete;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;

@OpaTest
class SoftChecksIT {
  private static final Duration TIMEOUT = Duration.ofMillis(600);
  private static final Script SET_TITLE =
      Script.of("(document, ui5, text) => { document.title = text; }");

  private static List<Throwable> failuresOf(Opa opa, Runnable checks) {
    return catchThrowableOfType(
            MultipleFailuresError.class, () -> SoftChecks.assertSoftly(opa, checks))
        .getFailures();
  }

  @Test
  void aPageThatStandsStillIsWaitedForOnce(Opa patient) {
    try (MockBackend backend = MockBackend.builder()
        .app(Path.of("../examples/walkthrough/webapp"))
        .timeout(TIMEOUT)
        .start()) {
      patient.open(backend.appUrl());
      patient.read(SET_TITLE.with("One"));
      Opa opa = patient.withTimeout(TIMEOUT);

      List<Throwable> failures = failuresOf(opa, () -> {
        backend.odata().verify(delete("Invoices"));
        backend.odata().verify(read("Invoices"));
        backend.odata().verify(2, delete("Invoices"));
        assertThat(opa).hasTitle("Two");
        patient.read(SET_TITLE.with("Three"));
        assertThat(opa.find(id("sayHelloButton"))).hasProperty("enabled", "true");
        assertThat(opa.findAll(type("sap.m.Table"))).hasSize(3);
        // Without a word from the page, it takes longer than a check would wait in vain.
        patient.read(
            Script.of("document => { setTimeout(() => { document.title = 'Late'; }, 1700); }"));
        assertThat(patient).hasTitle("Late");
      });

      assertThat(failures)
          .map(failure -> failure.getStackTrace()[0].getClassName())
          .containsOnly(SoftChecksIT.class.getName());
      assertThat(failures)
          .map(AssertionFailedError.class::cast)
          .extracting(
              each -> each.getExpected().getValue(), each -> each.getActual().getValue())
          .containsExactly(
              tuple("at least 1 x delete Invoices", "0 x delete Invoices"),
              tuple("2 x delete Invoices", "0 x delete Invoices"),
              tuple("Two", "One"),
              tuple("\"true\"", "true"),
              tuple("3", "1"));
      assertThat(failures.get(0)).hasMessageContaining("600 ms");
      assertThat(failures.get(1)).hasMessageContaining("250 ms");
      assertThat(failures.get(3)).hasMessageStartingWith("Failed after 600 ms: ");
    }
  }
}
