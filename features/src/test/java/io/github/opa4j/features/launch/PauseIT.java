package io.github.opa4j.features.launch;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("thorough")
class PauseIT {
  @Test
  void aFailedScenarioHandsOverItsPageBackendAndGlueAndStaysFailed(@TempDir Path folder)
      throws IOException {
    Path feature = Files.writeString(folder.resolve("a.feature"), """
        Feature: Paused
          Scenario: Wrong
            Given the app is open
            When I press the "Open Dialog" button
            Then -1 is positive
          Scenario: Misspelt
            Given the app is open
            When I pres the "Say Hello" button
        """);
    Typist typist = new Typist(
        "?",
        "I press the \"OK\" button",
        "the backend now has 8 \"Invoices\"",
        "Then 2 is positive",
        "Then I enter \"hunter2\" into the \"Password\" feld",
        "continue",
        "show");
    StringWriter console = new StringWriter();
    Settings settings = Settings.load()
        .with("opa.pauseOnFailure", "true")
        .with("opa.reportDir", folder.resolve("report").toString());

    boolean passed = new FeatureRun(settings, List.of(feature.toString()))
        .glue("io.github.opa4j.features.team")
        .pauseAt(typist)
        .run(new PrintWriter(console));

    assertThat(passed).isFalse();
    assertThat(console.toString()).contains("2 scenarios: 0 passed, 2 failed");
    assertThat(typist.screen())
        .containsSubsequence(
            "Paused after a failure.\n",
            "a.feature:5\n  -1 is not positive\n",
            "the \"helloDialogCloseButton\" button  or \"OK\"\n",
            "passed  When I press the \"OK\" button\n",
            "passed  Then the backend now has 8 \"Invoices\"\n",
            "passed  Then 2 is positive\n",
            "FAILED  Then I enter \"******\"",
            "Paused after a failure.\n",
            "Try: When I press the \"Say Hello\" button\n",
            "No step has passed yet.")
        .doesNotContain("sayHelloButton", "hunter2");
    assertThat(typist.history)
        .contains("Then 2 is positive", "When I press the \"Say Hello\" button")
        .noneMatch(line -> line.contains("Password"));
  }
}
