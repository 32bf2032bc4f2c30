package io.github.opa4j.features.internal.gherkin;

import static io.github.opa4j.features.internal.versions.Changed.lineOf;

import io.cucumber.core.gherkin.Feature;
import io.cucumber.messages.types.Envelope;
import io.cucumber.messages.types.Examples;
import io.cucumber.messages.types.GherkinDocument;
import io.cucumber.messages.types.Location;
import io.cucumber.messages.types.Scenario;
import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableCell;
import io.cucumber.messages.types.TableRow;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Finds the slips that Gherkin accepts, and with which a scenario would check less than it says. */
final class SilentSlips {
  private static final Pattern PLACEHOLDER = Pattern.compile("<([^<>]+)>");

  private final FeatureText text;

  SilentSlips(FeatureText text) {
    this.text = text;
  }

  void requireNone(Feature parsed) {
    for (Object event : parsed.getParseEvents()) {
      if (event instanceof Envelope envelope) {
        envelope.getGherkinDocument().flatMap(GherkinDocument::getFeature).ifPresent(this::check);
      }
    }
  }

  private void check(io.cucumber.messages.types.Feature feature) {
    checkProse(feature.getLocation(), feature.getDescription(), false);
    feature.getChildren().forEach(child -> {
      child.getBackground().ifPresent(this::check);
      child.getScenario().ifPresent(this::check);
      child.getRule().ifPresent(rule -> {
        checkProse(rule.getLocation(), rule.getDescription(), false);
        rule.getChildren().forEach(inner -> {
          inner.getBackground().ifPresent(this::check);
          inner.getScenario().ifPresent(this::check);
        });
      });
    });
  }

  private void check(io.cucumber.messages.types.Background background) {
    checkProse(background.getLocation(), background.getDescription(), true);
    background.getSteps().forEach(this::checkTable);
  }

  private void check(Scenario scenario) {
    checkProse(scenario.getLocation(), scenario.getDescription(), true);
    scenario.getSteps().forEach(this::checkTable);
    if (scenario.getExamples().isEmpty()
        && text.dialect.getScenarioOutlineKeywords().contains(scenario.getKeyword())
        && scenario.getSteps().stream()
            .anyMatch(step -> PLACEHOLDER.matcher(step.getText()).find())) {
      throw text.slipAt(lineOf(scenario.getLocation()), "this outline has no examples.");
    }
    scenario.getExamples().forEach(examples -> check(examples, scenario.getSteps()));
  }

  private void check(Examples examples, List<Step> steps) {
    checkProse(examples.getLocation(), examples.getDescription(), true);
    if (examples.getTableBody().isEmpty()) {
      throw text.slipAt(
          lineOf(examples.getLocation()), "these examples have no rows, so nothing would run.");
    }
    TableRow header = examples.getTableHeader().orElseThrow();
    checkRow(header);
    examples.getTableBody().forEach(this::checkRow);
    List<String> columns = header.getCells().stream().map(TableCell::getValue).toList();
    String all = steps.toString();
    // Text such as <b> is no placeholder, so it takes a column that is left over to be sure.
    List<String> unused =
        columns.stream().filter(column -> !all.contains("<" + column + ">")).toList();
    for (Step step : steps) {
      PLACEHOLDER.matcher(step.getText()).results().map(found -> found.group(1)).forEach(name -> {
        if (!columns.contains(name) && !unused.isEmpty() && !isMarkup(name, all)) {
          throw text.slipAt(
              lineOf(step.getLocation()),
              "the examples have no column " + Words.literal(name) + ". Did you mean <"
                  + Words.nearest(name, unused, 1).get(0) + ">?");
        }
      });
    }
  }

  private static boolean isMarkup(String name, String steps) {
    return !name.matches("\\p{L}[\\p{L}\\d _-]*") || steps.contains("</" + name + ">");
  }

  private void checkTable(Step step) {
    step.getDataTable().ifPresent(table -> table.getRows().forEach(this::checkRow));
  }

  private void checkRow(TableRow row) {
    int line = lineOf(row.getLocation());
    if (!text.line(line).matches("(?Us).*\\|\\s*(#[^|]*)?")) {
      throw text.slipAt(line, "this row does not end in a |, so its last cell would be dropped.");
    }
  }

  private void checkProse(Location heading, String description, boolean takesSteps) {
    new LostSteps(text).requireNone(lineOf(heading), description, takesSteps);
  }
}
