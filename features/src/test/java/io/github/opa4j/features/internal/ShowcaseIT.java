package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The steps that the example apps have no use for, and the failure of every check. */
class ShowcaseIT {
  private static final String SHOWCASE = "src/test/resources/showcase/";
  private static final String TEAM = "io.github.opa4j.features.team";

  @TempDir
  Path folder;

  @Test
  void stepsPassWithTwoWorkers() {
    Settings settings = Outcome.settings(SHOWCASE + "webapp", folder);

    Outcome outcome = Outcome.of(
        new FeatureRun(settings, List.of(SHOWCASE + "passing")).glue(TEAM).workers(2));

    assertThat(outcome.passed()).as(outcome.console()).isTrue();
  }

  @Test
  void backendStepsThatAnInPageMockHasBypassedFailTheirScenario() {
    Settings settings = Outcome.settings(SHOWCASE + "webapp", folder);

    Outcome outcome = Outcome.of(new FeatureRun(settings, List.of(SHOWCASE + "bypassed.feature")));

    String cause =
        "Cause:       notes got no request, because a mock server in the page answers in its place. Begin with: Given the in-page mock is off";
    assertThat(outcome.console())
        .containsSubsequence(cause, "it has 2", cause, "0 passed, 2 failed");
  }

  @Test
  void anAssertionThatFailsInTheBackendFailsItsScenario() {
    Settings settings = Outcome.settings(SHOWCASE + "webapp", folder);

    Outcome outcome =
        Outcome.of(new FeatureRun(settings, List.of(SHOWCASE + "asserting.feature")).glue(TEAM));

    assertThat(outcome.console())
        .containsSubsequence("[the method]", "\"POST\"", "0 passed, 1 failed");
  }

  @Test
  @Tag("thorough")
  void theBackendFollowsTheClock() {
    Settings settings = Outcome.settings("../examples/orders/webapp", folder);
    Outcome outcome =
        Outcome.of(new FeatureRun(settings, List.of(SHOWCASE + "stamps.feature")).glue(TEAM));
    assertThat(outcome.passed()).as(outcome.console()).isTrue();
  }

  @Test
  @Tag("thorough")
  void baselinesAreWrittenBesideTheFeatureAndThenCompared() throws IOException {
    Path feature =
        Files.copy(Path.of(SHOWCASE, "pictures/looks.feature"), folder.resolve("a.feature"));
    Settings settings = Outcome.settings(SHOWCASE + "webapp", folder.resolve("report"));
    Outcome written = Outcome.of(
        new FeatureRun(settings.with("opa.updatePictures", "true"), List.of(feature.toString())));
    assertThat(written.passed()).as(written.console()).isTrue();
    assertThat(folder.resolve("pictures")).isDirectoryRecursivelyContaining("glob:**notes.png");

    Files.writeString(feature, """
            When I press the "Ask" button
            And I answer the native alert with "Ada"
            Then the page looks like "start" except for:
              | the "buttons" control |
              | the "notes" list      |
              | the "said" text       |
            Given steps may take 1000 ms
            Then `the page looks like "whole"` fails with `Changed: the "said" text`
        """, StandardOpenOption.APPEND);
    Outcome compared = Outcome.of(new FeatureRun(settings, List.of(feature.toString())).glue(TEAM));
    assertThat(compared.passed()).as(compared.console()).isTrue();
  }

  @Test
  @Tag("thorough")
  void checksFail() {
    Settings settings = Outcome.settings(SHOWCASE + "webapp", folder).with("opa.timeout", "100ms");

    Outcome outcome =
        Outcome.of(new FeatureRun(settings, List.of(SHOWCASE + "failing")).glue(TEAM));

    assertThat(outcome.passed()).as(outcome.console()).isTrue();
  }
}
