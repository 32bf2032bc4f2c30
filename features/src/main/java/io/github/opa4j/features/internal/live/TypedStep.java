package io.github.opa4j.features.internal.live;

import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.github.opa4j.features.internal.gherkin.ForgivingParser;
import io.github.opa4j.features.internal.glue.Line;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One step with an English keyword, and with its data table or doc string if it has one. */
public record TypedStep(
    Line line, @Nullable List<List<String>> table, @Nullable DocStringArgument docString) {

  /** Reads it as a feature file would be read, or says what is wrong with it. */
  public static TypedStep parse(String typed) {
    byte[] feature = ("Feature:\nScenario:\n* a step\n" + typed).getBytes(StandardCharsets.UTF_8);
    List<Pickle> scenarios;
    try {
      scenarios = new ForgivingParser()
          .read(URI.create("typed:step"), new ByteArrayInputStream(feature), UUID::randomUUID)
          .orElseThrow()
          .getPickles();
    } catch (FeatureParserException e) {
      throw new NoStep(
          String.valueOf(e.getMessage()).replaceAll("(?m)^step:\\d+: ", "It is no Gherkin: "), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (scenarios.size() != 1 || scenarios.get(0).getSteps().size() != 2) {
      throw new NoStep("This is not one step: " + typed.strip(), null);
    }
    return of(scenarios.get(0).getSteps().get(1));
  }

  public static TypedStep of(Step step) {
    String keyword = switch (step.getType()) {
      case GIVEN -> "Given ";
      case WHEN -> "When ";
      case THEN -> "Then ";
      case BUT -> "But ";
      case AND -> "And ";
      default -> "* ";
    };
    List<List<String>> table = null;
    DocStringArgument docString = null;
    for (Object argument : step.getArguments()) {
      table = argument instanceof DataTableArgument rows ? rows.cells() : table;
      docString = argument instanceof DocStringArgument text ? text : docString;
    }
    return new TypedStep(new Line(keyword, step.getText()), table, docString);
  }

  /** Returns it as Gherkin, with its table's columns aligned. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(line.toString());
    if (docString != null) {
      text.append("\n  \"\"\"")
          .append(docString.getMediaType() == null ? "" : docString.getMediaType())
          .append('\n')
          .append((docString.getContent().replace("\"\"\"", "\\\"\\\"\\\"") + "\n").indent(2))
          .append("  \"\"\"");
    }
    if (table != null) {
      List<List<String>> cells = table.stream()
          .map(row -> row.stream().map(TypedStep::escaped).toList())
          .toList();
      cells.forEach(row -> text.append("\n  |")
          .append(IntStream.range(0, row.size())
              .mapToObj(at -> (" %-" + width(cells, at) + "s |").formatted(row.get(at)))
              .collect(Collectors.joining())));
    }
    return text.toString();
  }

  private static int width(List<List<String>> cells, int column) {
    return cells.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max);
  }

  private static String escaped(String cell) {
    return cell.replace("\\", "\\\\").replace("|", "\\|").replace("\n", "\\n");
  }
}
