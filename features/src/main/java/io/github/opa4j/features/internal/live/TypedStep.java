package io.github.opa4j.features.internal.live;

import io.cucumber.core.gherkin.DataTableArgument;
import io.cucumber.core.gherkin.DocStringArgument;
import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.gherkin.Step;
import io.github.opa4j.features.internal.gherkin.ForgivingParser;
import io.github.opa4j.features.internal.glue.Line;
import io.github.opa4j.features.internal.versions.Changed;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One step with an English keyword, and with its data table or doc string if it has one. */
public record TypedStep(Line line, @Nullable DocStringArgument docString) {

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
    List<List<String>> table = List.of();
    DocStringArgument docString = null;
    for (Object argument : Changed.blocksOf(step)) {
      table = argument instanceof DataTableArgument rows ? rows.cells() : table;
      docString = argument instanceof DocStringArgument text ? text : docString;
    }
    return new TypedStep(new Line(keyword, step.getText(), table), docString);
  }

  /** Returns the same step behind another keyword, which ends in a space. */
  public TypedStep after(String keyword) {
    return new TypedStep(new Line(keyword, line.text(), line.table()), docString);
  }

  /** Returns it as Gherkin. */
  @Override
  public String toString() {
    if (docString == null) {
      return line.toString();
    }
    String content = docString.getContent().replace("\"\"\"", "\\\"\\\"\\\"");
    return line + "\n  \"\"\"" + Objects.toString(docString.getMediaType(), "") + "\n"
        + (content + "\n").indent(2) + "  \"\"\"";
  }
}
