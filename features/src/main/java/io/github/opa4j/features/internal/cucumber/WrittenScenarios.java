package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.TestCaseState;
import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.features.internal.glue.Line;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The scenarios as they are written, of which Cucumber tells a hook only a part. */
record WrittenScenarios(List<Pickle> all) {
  Stream<Pickle> of(TestCaseState state) {
    return all.stream()
        .filter(each -> each.getUri().equals(state.getUri())
            && each.getLocation().getLine() == state.getLine());
  }

  Optional<Line> runningStep(TestCaseState state) {
    return state
        .geCurrentPickleStep()
        .map(step -> new Line(step.getKeyword(), step.getText(), tableAt(state, step.getLine())));
  }

  private List<List<String>> tableAt(TestCaseState state, int line) {
    return of(state)
        .flatMap(scenario -> scenario.getSteps().stream())
        .filter(step -> step.getLine() == line)
        .flatMap(step -> step.getArguments().stream())
        .flatMap(each ->
            each instanceof DataTableArgument table ? table.cells().stream() : Stream.empty())
        .toList();
  }
}
