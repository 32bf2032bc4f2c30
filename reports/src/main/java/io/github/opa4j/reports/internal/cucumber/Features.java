package io.github.opa4j.reports.internal.cucumber;

import io.cucumber.messages.types.Feature;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Pickle;
import io.cucumber.messages.types.PickleStep;
import io.cucumber.messages.types.PickleStepArgument;
import io.cucumber.messages.types.PickleTableCell;
import io.cucumber.messages.types.TableCell;
import io.cucumber.plugin.event.DataTableArgument;
import io.cucumber.plugin.event.DocStringArgument;
import io.cucumber.plugin.event.HookTestStep;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.StepArgument;
import io.cucumber.plugin.event.TestCase;
import io.cucumber.plugin.event.TestStep;
import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.run.OpenStep;
import io.github.opa4j.reports.internal.run.PlannedStep;
import io.github.opa4j.support.mask.SecretGuesser;
import io.github.opa4j.support.text.PathText;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names features, scenarios and steps as their files do. */
final class Features {
  private final Map<URI, String> names = new HashMap<>();

  /** The cells of each row of examples, by its ID. */
  private final Map<String, String> cellsById = new HashMap<>();

  /** Those of each running scenario that is such a row, by its ID. */
  private final Map<String, String> cellsByCase = new HashMap<>();

  void add(GherkinDocument document) {
    document
        .getUri()
        .ifPresent(uri -> names.put(
            URI.create(uri), document.getFeature().map(Feature::getName).orElse("")));
    document.getFeature().stream()
        .flatMap(feature -> feature.getChildren().stream())
        .flatMap(child -> Stream.concat(
            child.getScenario().stream(),
            child.getRule().stream()
                .flatMap(rule -> rule.getChildren().stream())
                .flatMap(inner -> inner.getScenario().stream())))
        .flatMap(scenario -> scenario.getExamples().stream())
        .flatMap(examples -> examples.getTableBody().stream())
        .forEach(row -> cellsById.put(
            row.getId(),
            row.getCells().stream()
                .map(TableCell::getValue)
                .collect(Collectors.joining(" | ", "| ", " |"))));
  }

  void begin(String testCase, Pickle pickle) {
    if (pickle.getAstNodeIds().size() > 1) {
      cellsByCase.put(testCase, cellsById.getOrDefault(pickle.getAstNodeIds().get(1), ""));
    }
  }

  void end(String testCase) {
    cellsByCase.remove(testCase);
  }

  String name(URI feature) {
    String name = names.getOrDefault(feature, "");
    return name.isBlank() ? path(feature) : name;
  }

  String title(TestCase test) {
    int line = test.getLocation().getLine();
    boolean needsLine = test.getName().isBlank() || example(test).isPresent();
    return needsLine ? (test.getName() + " (line " + line + ")").strip() : test.getName();
  }

  Optional<String> example(TestCase test) {
    return Optional.ofNullable(cellsByCase.get(test.getId().toString()));
  }

  /** Returns a feature's path from the working directory or the class path's root. */
  static String path(URI feature) {
    if (!"file".equals(feature.getScheme()) || feature.isOpaque()) {
      return feature.getSchemeSpecificPart();
    }
    return PathText.shown(Path.of(feature));
  }

  OpenStep describe(TestStep step) {
    if (step instanceof PickleStepTestStep gherkin) {
      return new OpenStep(
          gherkin.getStep().getKeyword().strip(),
          gherkin.getStep().getText(),
          text(gherkin.getStep().getArgument()),
          new Source(path(gherkin.getUri()), gherkin.getStep().getLine(), null),
          false);
    }
    boolean before =
        step instanceof HookTestStep hook && hook.getHookType().name().startsWith("BEFORE");
    String place = Objects.toString(step.getCodeLocation(), "");
    // A hook that has a name for its place, as opa4j's own do, is no code that a reader knows.
    String text = place.contains(".")
        ? place.replaceAll("^[\\w.]*\\.(?=\\w+\\.\\w+\\()|\\(.*", "")
        : before ? "the first step" : "the last step";
    return new OpenStep(before ? "Before" : "After", text, null, null, true);
  }

  private static @Nullable String text(@Nullable StepArgument argument) {
    if (!(argument instanceof DataTableArgument table)) {
      return argument instanceof DocStringArgument text ? text.getContent() : null;
    }
    List<List<String>> rows = table.cells();
    int[] widths = IntStream.range(0, rows.get(0).size())
        .map(column ->
            rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
        .toArray();
    return rows.stream()
        .map(row -> IntStream.range(0, row.size())
            .mapToObj(column ->
                row.get(column) + " ".repeat(widths[column] - row.get(column).length()))
            .collect(Collectors.joining(" | ", "| ", " |")))
        .collect(Collectors.joining("\n"));
  }

  static Optional<PlannedStep> planned(TestStep step) {
    return step instanceof PickleStepTestStep gherkin
        ? Optional.of(new PlannedStep(
            gherkin.getStep().getText(),
            gherkin.getStep().getArgument() instanceof DataTableArgument table
                ? table.cells()
                : List.of()))
        : Optional.empty();
  }

  static List<String> secretsIn(PickleStep step) {
    return new PlannedStep(
            step.getText(),
            step.getArgument().flatMap(PickleStepArgument::getDataTable).stream()
                .flatMap(table -> table.getRows().stream())
                .map(row ->
                    row.getCells().stream().map(PickleTableCell::getValue).toList())
                .toList())
        .secrets(SecretGuesser.BY_WORDS);
  }
}
