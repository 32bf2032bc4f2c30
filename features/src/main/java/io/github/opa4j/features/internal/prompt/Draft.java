package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.live.LiveScenario;
import io.github.opa4j.features.internal.live.NoStep;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A scenario that grows by each step that passes. The app is opened unasked, and until a step has
 * used it, a step that sets something up goes before that opening, as it would in a feature.
 */
final class Draft implements Stage {
  private static final TypedStep OPEN = new TypedStep(new Line("Given ", "the app is open"), null);

  private final LiveScenario scenario;
  private final List<TypedStep> background;
  private final Consumer<List<TypedStep>> changed;
  private final List<TypedStep> typed = new ArrayList<>();

  /** The position among the typed steps at which the app is opened unasked, or -1. */
  private int opening = -1;

  private boolean strayed;

  /** {@code changed} gets the steps, without the background, each time that they are others. */
  Draft(LiveScenario scenario, List<TypedStep> background, Consumer<List<TypedStep>> changed) {
    this.scenario = scenario;
    this.background = background;
    this.changed = changed;
  }

  /** Runs these steps as far as they pass, and opens the app if they do not. */
  void begin(List<TypedStep> start) {
    replay();
    start.forEach(step -> fromTheStart(step, this::keep));
    openIfClosed();
    changed.accept(kept());
  }

  @Override
  public void run(TypedStep step) {
    String text = step.line().text();
    boolean unused = opening == typed.size();
    if (unused && !strayed && text.equals(OPEN.line().text())) {
      opening = -1;
      typed.add(step);
    } else if (unused && isListedAs("Given ", step)) {
      runBeforeOpening(step);
    } else {
      keep(step);
    }
    changed.accept(kept());
  }

  private void runBeforeOpening(TypedStep step) {
    opening = -1;
    replay();
    try {
      keep(step);
    } catch (AssertionError | RuntimeException failure) {
      try {
        replay();
        openIfClosed();
      } catch (AssertionError | RuntimeException asBefore) {
        failure.addSuppressed(asBefore);
      }
      throw failure;
    }
    try {
      openIfClosed();
    } catch (AssertionError failure) {
      throw new AssertionError(
          "The step is kept, but the app does not open.\n" + failure.getMessage(), failure);
    }
  }

  private void keep(TypedStep step) {
    try {
      scenario.run(step);
    } catch (AssertionError | RuntimeException failure) {
      strayed |= !(failure instanceof NoStep) && !isListedAs("Then ", step);
      throw failure;
    }
    typed.add(step);
  }

  private boolean isListedAs(String keyword, TypedStep step) {
    return scenario
        .steps
        .listedKeyword(step.line().text())
        .filter(keyword::equals)
        .isPresent();
  }

  private void openIfClosed() {
    if (!scenario.steps.journey().isOpen()) {
      opening = typed.size();
      strayed = true;
      scenario.run(OPEN);
      strayed = false;
    }
  }

  /** Says whether a failed action may have left the page other than the steps alone would. */
  boolean hasStrayed() {
    return strayed;
  }

  /** Runs all steps again, on fresh data. */
  void replay() {
    scenario.begin();
    strayed = true;
    background.forEach(step -> fromTheStart(step, scenario::run));
    kept().forEach(step -> fromTheStart(step, scenario::run));
    strayed = false;
  }

  private static void fromTheStart(TypedStep step, Consumer<TypedStep> run) {
    try {
      run.accept(step);
    } catch (AssertionError | IllegalStateException | IllegalArgumentException failure) {
      throw new AssertionError(
          "Run from the start, the steps stop at: "
              + step.line().saying(step.line().text()) + "\n" + failure.getMessage(),
          failure);
    }
  }

  /** Says whether no step has passed. */
  boolean isBlank() {
    return typed.isEmpty() && !(opening == 0 && scenario.steps.journey().isOpen());
  }

  @Override
  public List<TypedStep> kept() {
    List<TypedStep> all = new ArrayList<>(typed);
    if (opening >= 0) {
      all.add(opening, OPEN);
    }
    return all;
  }

  @Override
  public List<Command> commands() {
    return List.of(
        new Command(
            "undo", "drops the last step that has passed, and runs the others again", this::undo),
        new Command("replay", "runs all steps again, on fresh data", () -> {
          replay();
          return "Replayed " + Words.count(kept().size(), "step") + ".";
        }));
  }

  private String undo() {
    if (typed.isEmpty()) {
      return "There is no step to undo.";
    }
    TypedStep last = typed.remove(typed.size() - 1);
    opening = Math.min(opening, typed.size());
    try {
      replay();
      openIfClosed();
    } finally {
      changed.accept(kept());
    }
    return "undone  " + last.line().saying(last.line().text());
  }
}
