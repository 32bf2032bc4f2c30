package io.github.opa4j.features.internal.prompt;

import java.util.List;
import java.util.regex.Pattern;

/** A scenario as it stands in its file. */
final class ScenarioText {
  private static final String HEADING = "(Scenario|Scenario Outline|Scenario Template|Example):.*";
  private static final String AFTER_STEPS = "@.*|(Rule|Examples|Scenarios):.*|" + HEADING;
  private static final Pattern STEP = Pattern.compile("(?m)^( *)(Given|When|Then|And|But|\\*) ");

  private ScenarioText() {}

  /** Returns the one at or above a line, from its heading to the end of its last step. */
  static String at(String feature, int line) {
    List<String> lines = feature.lines().toList();
    int heading = 0;
    for (int at = 0; at < Math.min(line, lines.size()); at++) {
      heading = lines.get(at).strip().matches(HEADING) ? at : heading;
    }
    int last = heading;
    boolean inDocString = false;
    for (int at = heading + 1; at < lines.size(); at++) {
      String text = lines.get(at).strip();
      if (!inDocString && text.matches(AFTER_STEPS)) {
        break;
      }
      inDocString ^= text.startsWith("\"\"\"") || text.startsWith("```");
      last = text.isEmpty() || text.startsWith("#") ? last : at;
    }
    return String.join("\n", lines.subList(heading, last + 1)) + "\n";
  }

  /** Returns how far its steps are indented. */
  static int indentOf(String scenario) {
    return STEP.matcher(scenario)
        .results()
        .map(step -> step.group(1).length())
        .findFirst()
        .orElse(4);
  }
}
