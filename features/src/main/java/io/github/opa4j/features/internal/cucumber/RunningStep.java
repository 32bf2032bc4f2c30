package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.Glue;
import io.cucumber.core.backend.HookDefinition.HookType;
import io.cucumber.core.backend.TestCaseState;
import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.Step;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.versions.Changed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells which step one worker is running. Where Cucumber does not say, hooks count the steps. */
final class RunningStep {
  private int begun;
  private boolean inStep;

  void follow(Glue glue) {
    if (!Changed.TELLS_STEP) {
      glue.addBeforeStepHook(new Hooks.OfScenario("Begin the step", HookType.BEFORE_STEP, state -> {
        begun++;
        inStep = true;
      }));
      glue.addAfterStepHook(
          new Hooks.OfScenario("End the step", HookType.AFTER_STEP, state -> inStep = false));
    }
  }

  /** Called as a scenario begins. */
  void begin() {
    begun = 0;
    inStep = false;
  }

  Optional<Line> in(WrittenScenarios written, TestCaseState state) {
    Stream<Step> steps = written.of(state).flatMap(scenario -> scenario.getSteps().stream());
    if (Changed.TELLS_STEP) {
      return state
          .geCurrentPickleStep()
          .map(step -> new Line(
              step.getKeyword(),
              step.getText(),
              tableOf(steps.filter(each -> each.getLine() == step.getLine()))));
    }
    return inStep
        ? steps
            .skip(begun - 1L)
            .findFirst()
            .map(step -> new Line(step.getKeyword(), step.getText(), tableOf(Stream.of(step))))
        : Optional.empty();
  }

  private static List<List<String>> tableOf(Stream<Step> step) {
    return step.flatMap(each -> Changed.blocksOf(each).stream())
        .flatMap(each ->
            each instanceof DataTableArgument table ? table.cells().stream() : Stream.empty())
        .toList();
  }
}
