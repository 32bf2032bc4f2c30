package io.github.opa4j.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import io.github.opa4j.Opa;
import io.github.opa4j.junit.OpaTest;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.run.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.LauncherSession;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

class JupiterRunTest {
  @TempDir
  Path folder;

  static class Unrelated {
    @Test
    void passes() {}

    @Test
    void fails() {
      throw new AssertionError("not about a page");
    }
  }

  @OpaTest
  static class NeverGetsASession {
    @Test
    @Disabled("not today")
    void disabled(Opa opa) {}

    @Test
    void assumes() {
      Assumptions.abort("no such system");
    }

    @Test
    void breaks() {
      throw new IllegalStateException("no backend");
    }
  }

  @OpaTest
  static class BrokenClass {
    @BeforeAll
    @SuppressWarnings("DoNotCallSuggester")
    static void prepare() {
      throw new AssertionError("no data");
    }

    @Test
    void neverRuns(Opa opa) {}
  }

  @OpaTest
  static class Interrupted {
    @Test
    void timesOut() {
      Thread.currentThread().interrupt();
      throw new AssertionError("too slow");
    }
  }

  @Test
  void leavesOtherTestsAlone() {
    Launches.Outcome outcome = Launches.run(folder, selectClass(Unrelated.class));

    assertThat(outcome.summary().getTestsStartedCount()).isEqualTo(2);
    assertThat(outcome.console()).isEmpty();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void reportsTestsThatNeverGotTheirSession() throws IOException {
    Launches.run(
        folder,
        selectClass(NeverGetsASession.class),
        selectClass(BrokenClass.class),
        selectClass(Interrupted.class));

    assertThat(Launches.results(folder).scenarios())
        .extracting(Scenario::name, Scenario::status, each -> each.failure().cause())
        .containsExactlyInAnyOrder(
            tuple("disabled", Status.SKIPPED, "not today"),
            tuple("assumes", Status.SKIPPED, "no such system"),
            tuple("breaks", Status.FAILED, "java.lang.IllegalStateException: no backend"),
            tuple("set-up or tear-down", Status.FAILED, "no data"),
            tuple("timesOut", Status.FAILED, "too slow"));
    assertThat(folder.resolve("cucumber.ndjson")).doesNotExist();
  }

  @Test
  void countsARerunTestOnce() throws IOException {
    Launches.Outcome outcome = Launches.capture(() -> {
      try (LauncherSession session = LauncherFactory.openSession()) {
        for (int attempt = 0; attempt < 2; attempt++) {
          session
              .getLauncher()
              .execute(LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(BrokenClass.class))
                  .configurationParameter("opa.reportDir", folder.toString())
                  .build());
        }
      }
      return null;
    });

    assertThat(outcome.console()).contains("1 failed, 1 retried in ");
    assertThat(Launches.results(folder).scenarios())
        .extracting(Scenario::status)
        .containsExactly(Status.RETRIED, Status.FAILED);
    assertThat(folder.resolve("junit.xml"))
        .content()
        .contains("<testsuites name=\"opa4j\" tests=\"1\" failures=\"1\"");
  }

  @Test
  void keepsTheResultsOfTestsWhenTheReportCannotBeWritten() throws IOException {
    Path file = Files.writeString(folder.resolve("in the way"), "mine");

    Launches.Outcome outcome = Launches.run(file, selectFile(CucumberRunTest.FEATURE));

    assertThat(outcome.summary().getTestsSucceededCount()).isEqualTo(3);
    assertThat(outcome.summary().getFailures())
        .hasSize(2)
        .anyMatch(failure -> failure.getException().getMessage().equals("no such account"));
    assertThat(outcome.console())
        .contains("2 failed, 3 passed")
        .endsWith("The report could not be written.\n");
    assertThat(file).hasContent("mine");
  }

  @Test
  void keepsARunInsideATestOutOfTheOuterReport() throws IOException {
    Launches.Outcome outcome = Launches.run(folder, selectClass(RunsOthers.class));

    assertThat(Launches.results(folder).scenarios()).singleElement().satisfies(outer -> {
      assertThat(outer.failure().cause()).isEqualTo("3 inner failures");
      assertThat(outer.steps()).isEmpty();
    });
    assertThat(outcome.console()).doesNotContain("Accounts");
  }

  @OpaTest
  static class RunsOthers {
    @Test
    void runs() {
      String same = Running.place().orElseThrow().run().folder().path().toString();
      long failures = Launches.execute(
              Map.of("opa.reportDir", same),
              selectClass(BrokenClass.class),
              selectFile(CucumberRunTest.FEATURE))
          .getTotalFailureCount();
      throw new AssertionError(failures + " inner failures");
    }
  }
}
