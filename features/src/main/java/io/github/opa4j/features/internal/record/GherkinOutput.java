package io.github.opa4j.features.internal.record;

import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.features.internal.live.TypedStep;
import io.github.opa4j.support.settings.Shard;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A feature file with a gap for the recorded steps: in a new scenario, or at the end of one. */
final class GherkinOutput implements Output {
  private static final Pattern OTHER_LANGUAGE =
      Pattern.compile("(?m)^\\s*#\\s*language\\s*:\\s*+(?!en\\b)");
  private static final String SCENARIO = "(Scenario|Scenario Outline|Scenario Template|Example):.*";
  private static final String AFTER_STEPS = "@.*|(Rule|Examples|Scenarios):.*|" + SCENARIO;

  private final String head;
  private final String tail;
  private final String indent;
  private final String lineEnd;
  private final List<Step> inherited;

  private GherkinOutput(String head, String tail, String indent, List<Step> inherited) {
    this.head = head;
    this.tail = tail;
    this.indent = indent;
    this.lineEnd = head.contains("\r\n") ? "\r\n" : "\n";
    this.inherited = inherited;
  }

  /** Adds a scenario to a file's text, which may be empty. Its name is one that the file does not have. */
  static GherkinOutput newScenario(String existing, String feature, String name) {
    requireEnglish(existing);
    List<String> headings = existing.lines().map(String::strip).toList();
    String heading = "Scenario: " + name;
    for (int number = 2; headings.contains(heading); number++) {
      heading = "Scenario: " + name + " " + number;
    }
    String lineEnd = existing.contains("\r\n") ? "\r\n" : "\n";
    String head = (existing.isBlank() ? "Feature: " + feature : existing.stripTrailing())
        + lineEnd.repeat(2) + "  " + heading + lineEnd;
    return new GherkinOutput(head, "", "    ", existing.isBlank() ? List.of() : backgroundOf(head));
  }

  /** Goes on after the last step of the scenario at a line, which has these steps. */
  static GherkinOutput atEndOf(String existing, int line, List<Step> steps) {
    requireEnglish(existing);
    List<String> lines =
        List.of((existing.endsWith("\n") ? existing : existing + "\n").split("(?<=\n)", -1));
    int heading = 0;
    for (int at = 0; at < Math.min(line, lines.size()); at++) {
      heading = lines.get(at).strip().matches(SCENARIO) ? at : heading;
    }
    int last = heading;
    String indent = "    ";
    boolean inDocString = false;
    for (int at = heading + 1; at < lines.size(); at++) {
      String text = lines.get(at).strip();
      if (!inDocString && text.matches(AFTER_STEPS)) {
        break;
      }
      if (!inDocString && text.matches("(Given|When|Then|And|But|\\*) .*")) {
        indent = lines.get(at).substring(0, lines.get(at).indexOf(text));
      }
      inDocString ^= text.startsWith("\"\"\"") || text.startsWith("```");
      last = text.isEmpty() || text.startsWith("#") ? last : at;
    }
    return new GherkinOutput(
        String.join("", lines.subList(0, last + 1)),
        String.join("", lines.subList(last + 1, lines.size())),
        indent,
        steps);
  }

  /** Returns the steps of the scenario at {@code file:line}, or else of a file's last, after its background. */
  static List<Step> stepsOf(String scenario) {
    var all = Selection.of(List.of(scenario), "", new Shard(1, 1)).scenarios();
    return all.get(all.size() - 1).getSteps().stream()
        .map(step -> Step.of(TypedStep.of(step)))
        .toList();
  }

  /** Gherkin tells what comes before a scenario only once that has a step. */
  private static List<Step> backgroundOf(String head) {
    try {
      Path probe = Files.createTempFile("recording", ".feature");
      try {
        List<Step> steps =
            stepsOf(Files.writeString(probe, head + "Given the app is open").toString());
        return steps.subList(0, steps.size() - 1);
      } catch (SetupException e) {
        throw new SetupException(
            "No scenario can be added to the file: "
                + String.valueOf(e.getMessage())
                    .replaceAll(
                        "\\S*" + Pattern.quote(probe.getFileName().toString()) + ":?", "line "),
            e);
      } finally {
        Files.delete(probe);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void requireEnglish(String existing) {
    if (OTHER_LANGUAGE.matcher(existing).find()) {
      throw new SetupException(
          "A recording has English keywords, and the file has those of another language. Name a new file.");
    }
  }

  @Override
  public List<Step> inherited() {
    return inherited;
  }

  @Override
  public String text(List<Step> steps) {
    StringBuilder text = new StringBuilder(head);
    String keyword = "";
    for (Step step : steps) {
      String written = step.toString();
      if (step.keyword().equals(keyword)) {
        written = "And " + written.substring(keyword.length());
      }
      keyword = step.keyword().matches("(Given|When|Then) ") ? step.keyword() : keyword;
      written.lines().forEach(line -> text.append(indent).append(line).append(lineEnd));
    }
    return text + tail;
  }
}
