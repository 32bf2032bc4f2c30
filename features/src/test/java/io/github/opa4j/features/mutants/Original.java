package io.github.opa4j.features.mutants;

import io.cucumber.gherkin.GherkinParser;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleStepType;
import io.cucumber.messages.types.PickleTableCell;
import io.github.opa4j.features.internal.steps.StepMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A scenario that passes, as far as it has built-in steps. */
record Original(String app, Path feature, String name, List<Line> lines) {

  static List<Original> below(String features, String app) throws IOException {
    StepMatcher builtIn = new StepMatcher();
    List<Original> originals = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of(features))) {
      for (Path file :
          files.filter(each -> each.toString().endsWith(".feature")).sorted().toList()) {
        GherkinParser.builder()
            .build()
            .parse(file)
            .flatMap(envelope -> envelope.getPickle().stream())
            .filter(pickle ->
                pickle.getTags().stream().noneMatch(tag -> tag.getName().equals("@doubtful")))
            .forEach(pickle ->
                originals.add(new Original(app, file, pickle.getName(), linesOf(pickle, builtIn))));
      }
    }
    return originals;
  }

  private static List<Line> linesOf(Pickle pickle, StepMatcher builtIn) {
    return pickle.getSteps().stream()
        .takeWhile(step -> builtIn.knows(step.getText()))
        .map(step -> new Line(
            step.getType().orElseThrow() == PickleStepType.OUTCOME, step.getText(), tableOf(step)))
        .toList();
  }

  private static List<List<String>> tableOf(PickleStep step) {
    return step.getArgument().flatMap(PickleStepArgument::getDataTable).stream()
        .flatMap(table -> table.getRows().stream())
        .map(row -> row.getCells().stream().map(PickleTableCell::getValue).toList())
        .toList();
  }
}
