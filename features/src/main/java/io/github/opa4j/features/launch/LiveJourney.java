package io.github.opa4j.features.launch;

import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.Opa;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.support.settings.Shard;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs Gherkin steps one by one, on a page that stays open between them. A step is a text as in a
 * feature file: an English keyword, its words, and the lines of its data table. It serves one thread.
 */
public final class LiveJourney implements AutoCloseable {
  private final LiveScenario scenario;

  /**
   * Begins a scenario. No page is open until a step such as {@code Given the app is open} has run.
   *
   * @param feature the file, existing or not, beside which lie the files that steps name
   * @param glue the packages of a team's own steps
   */
  public LiveJourney(Settings settings, Path feature, List<String> glue) {
    scenario =
        new LiveScenario(Run.tryingAgain(settings), feature.toAbsolutePath().toUri(), glue);
    scenario.begin();
  }

  /** Returns the steps of the scenario at {@code file:line}, or else of a file's last, after its background. */
  public static List<String> stepsOf(String scenario) {
    List<Pickle> all = Selection.of(List.of(scenario), "", new Shard(1, 1)).scenarios();
    return all.get(all.size() - 1).getSteps().stream()
        .map(step -> TypedStep.of(step).toString())
        .toList();
  }

  /**
   * Runs a step. After a failure the page is as the step has left it, and more steps may follow.
   *
   * @throws AssertionError if it fails or is not defined, in the words of a run
   * @throws SetupException if the app or the browser cannot start
   */
  public void run(String step) {
    scenario.run(TypedStep.parse(step));
  }

  /** Says whether a text without its keyword is a step. */
  public boolean knows(String text) {
    return scenario.steps.knows(text);
  }

  /** Returns the session, in the window and frame that the steps have switched to. */
  public Opa opa() {
    return scenario.steps.journey().opa();
  }

  /** Says whether a step has opened the app. */
  public boolean isOpen() {
    return scenario.steps.journey().isOpen();
  }

  /** Begins again with fresh data, another session and no page, in the same browser. */
  public void restart() {
    scenario.begin();
  }

  @Override
  public void close() {
    scenario.close();
  }
}
