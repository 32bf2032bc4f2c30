package io.github.opa4j.features.internal.prompt;

import io.cucumber.core.gherkin.FeatureParserException;
import io.cucumber.core.gherkin.Pickle;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.gherkin.ForgivingParser;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.support.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** The feature file that gets a draft, as a new scenario after whatever it holds, or at the end of one. */
public final class DraftFile {
  private static final String MARK = "the draft begins";

  final Path path;
  private final String heading;
  private String written = "";

  /** The scenario that the draft goes on with, as it was written. */
  private String extended = "";

  public DraftFile(Path path) {
    this.path = path;
    if (!String.valueOf(path.getFileName()).matches("(?is).+\\.feature")) {
      throw new SetupException(
          path + " must end in .feature, or a run of its folder would pass over it.");
    }
    String held = read();
    int number = 1;
    while (held.matches("(?s).*: Journey " + number + "\\b.*")) {
      number++;
    }
    heading = "\n  Scenario: Journey " + number + "\n";
  }

  /** Has the draft follow the last step of the scenario at a line. */
  public void extend(int line) {
    extended = ScenarioText.at(read(), line);
  }

  /** Returns the steps that a run puts before those of the new scenario. */
  public List<TypedStep> background() {
    byte[] text = (read() + heading + "* " + MARK).getBytes(StandardCharsets.UTF_8);
    try {
      List<Pickle> scenarios = new ForgivingParser()
          .read(path.toAbsolutePath().toUri(), new ByteArrayInputStream(text), UUID::randomUUID)
          .orElseThrow()
          .getPickles();
      if (scenarios.isEmpty()
          || !heading.endsWith(": " + scenarios.get(scenarios.size() - 1).getName() + "\n")) {
        throw new SetupException(path + " cannot take a scenario in English. Name another file.");
      }
      List<TypedStep> steps = scenarios.get(scenarios.size() - 1).getSteps().stream()
          .map(TypedStep::of)
          .toList();
      return steps.subList(0, steps.size() - 1);
    } catch (FeatureParserException | IOException e) {
      throw new SetupException(path + " cannot take another scenario: " + e.getMessage(), e);
    }
  }

  /** Replaces the steps that it has written before. What an editor has saved meanwhile stays. */
  public void write(List<TypedStep> steps) {
    String held = read();
    String lines = extended + Keywords.inScenario(steps).indent(ScenarioText.indentOf(extended));
    String sought = written.isEmpty() ? extended : written;
    int at = sought.isEmpty() ? -1 : held.lastIndexOf(sought);
    String before = at < 0 ? held : held.substring(0, at);
    String after = at < 0 ? "" : held.substring(at + sought.length());
    if (lines.isEmpty()) {
      before = before.endsWith(heading)
          ? before.substring(0, before.length() - heading.length())
          : before;
    } else if (at < 0) {
      before += extended.isEmpty() ? heading : "\n";
    }
    try {
      boolean crlf = Files.exists(path) && TextFiles.read(path).contains("\r\n");
      Files.createDirectories(path.toAbsolutePath().getParent());
      Files.writeString(path, (before + lines + after).replace("\n", crlf ? "\r\n" : "\n"));
    } catch (IOException e) {
      throw new SetupException("Could not write " + path + ": " + e, e);
    }
    written = lines;
  }

  private String read() {
    try {
      String held = Files.exists(path) ? TextFiles.read(path).replace("\r\n", "\n") : "";
      String name = String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", "");
      return held.isBlank() ? "Feature: " + name + "\n" : held.endsWith("\n") ? held : held + "\n";
    } catch (IOException e) {
      throw new SetupException("Could not read " + path + ": " + e, e);
    }
  }
}
