package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectFile;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.StepFailure;
import io.github.opa4j.features.launch.FeatureRun;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/** What a build shows when a feature or the set-up is wrong. */
class FailureIT {
  @TempDir
  Path folder;

  private Path feature(String scenarios) throws IOException {
    return Files.writeString(folder.resolve("a.feature"), "Feature: F\n" + scenarios);
  }

  @Test
  void aMisspeltIdFailsTheBuildAndNamesTheNearest() throws IOException {
    Path feature = feature("""
        Scenario: Misspelt
          Given the app is open
          And steps may take 300 ms
          When I press the "helloDialogButon" button
        """);

    Throwable failure = onlyFailureOf(feature);

    assertThat(failure)
        .isInstanceOf(StepFailure.class)
        .hasMessageContaining("press the \"helloDialogButon\" button")
        .hasMessageContaining("Try:         When I press the \"helloDialogButton\" button");
    assertThat(Files.readString(stored(".json")).replace("\\\"", "'"))
        .as("the names in the report")
        .contains(
            "\"the row 'Butter' in the 'invoiceList' table\"",
            "\"the 'ACME' text in the row 'Butter' in the 'invoiceList' table\"");
  }

  @Test
  void anUndefinedStepFailsTheBuildWithItsCauseAndLine() throws IOException {
    Throwable failure = onlyFailureOf(feature("Scenario: Curly\n  Then I see the text “Hello”\n"));

    assertThat(failure)
        .hasMessageContaining("It has curly quotes where straight ones belong.")
        .hasMessageEndingWith("Try: Then I see the text \"Hello\"");
    assertThat(failure.getStackTrace()[0].toString()).endsWith("a.feature:3)");
  }

  @Test
  void anUndefinedStepIsMendedAgainstThePage() throws IOException {
    Throwable failure = onlyFailureOf(
        feature("Scenario: S\nGiven the app is open\nWhen I clik the \"Open Dialg\" link\n"));

    assertThat(failure).hasMessageEndingWith("Try: When I click the \"Open Dialog\" button");
    assertThat(storedScenario())
        .containsPattern("\"failure\":\\{[^{]*Try: When I click the \\\\\"Open Dialog")
        .containsPattern("\"step\":1,\"snapshot\":\\{\"imageFile\"")
        .doesNotContain("the last step", "@When");
  }

  private Path stored(String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("report/results"))) {
      return files
          .filter(file -> file.toString().endsWith(extension))
          .findFirst()
          .orElseThrow();
    }
  }

  private String storedScenario() throws IOException {
    return Files.readAllLines(stored(".ndjson")).stream()
        .filter(line -> line.startsWith("{\"scenario\""))
        .findFirst()
        .orElseThrow();
  }

  private Throwable onlyFailureOf(Path feature) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectFile(feature.toFile()))
                .configurationParameter("cucumber.glue", "io.github.opa4j.features.team")
                .configurationParameter(
                    "opa.reportDir", folder.resolve("report").toString())
                .build(),
            listener);
    List<TestExecutionSummary.Failure> failures = listener.getSummary().getFailures();
    assertThat(failures).hasSize(1);
    return failures.get(0).getException();
  }

  @Test
  void aMissingBrowserIsSaidOnceForTheWholeRun() throws IOException {
    Path feature = feature("Scenario: S\n  Given the app is open\n".repeat(3));
    Settings settings = Outcome.settings("../examples/walkthrough", folder.resolve("report"))
        .with("opa.browserBinary", folder.resolve("no-browser").toString());
    StringWriter console = new StringWriter();

    assertThatThrownBy(() ->
            new FeatureRun(settings, List.of(feature.toString())).run(new PrintWriter(console)))
        .isInstanceOf(SetupException.class)
        .hasMessageContaining("no-browser");
    assertThat(console.toString()).doesNotContain("FAILED");
  }

  @Test
  void aFileWithNoScenarioBesideGoodOnesIsADoubt() throws IOException {
    feature("Scenario: One\nThen 1 is positive\nScenario: Two\nThen 2 is positive\n");
    Files.writeString(folder.resolve("b.feature"), "Feature: To do\n");

    Outcome lenient = runAll(false);
    Outcome strict = runAll(true);

    String doubt = "b.feature:1 has no scenario, so it tests nothing";
    assertThat(lenient.passed()).isTrue();
    assertThat(lenient.console()).containsOnlyOnce(doubt).contains("1 doubt");
    assertThat(strict.passed()).isFalse();
    assertThat(strict.console()).containsOnlyOnce(doubt);
  }

  private Outcome runAll(boolean strict) {
    Settings settings =
        Outcome.settings("", folder.resolve("report")).with("opa.strict", String.valueOf(strict));
    return Outcome.of(
        new FeatureRun(settings, List.of(folder.toString())).glue("io.github.opa4j.features.team"));
  }
}
