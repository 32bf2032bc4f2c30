package io.github.opa4j.features.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import java.nio.file.Path;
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
  void checksFail() {
    Settings settings = Outcome.settings(SHOWCASE + "webapp", folder).with("opa.timeout", "100ms");

    Outcome outcome =
        Outcome.of(new FeatureRun(settings, List.of(SHOWCASE + "failing")).glue(TEAM));

    assertThat(outcome.passed()).as(outcome.console()).isTrue();
  }
}
