package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.features.internal.live.TypedStep;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keyword before a typed step, which may be left out or be in small letters. */
final class Keywords {
  private static final Pattern KEYWORD = Pattern.compile("(?i)(given|when|then|and|but|\\*)\\h+");

  private Keywords() {}

  /** Returns what follows the keyword, or all if there is none. */
  static String without(String typed) {
    Matcher keyword = KEYWORD.matcher(typed);
    return keyword.lookingAt() ? typed.substring(keyword.end()) : typed;
  }

  /** Returns it with a keyword as Gherkin wants it. */
  static String completed(String typed, String otherwise) {
    Matcher keyword = KEYWORD.matcher(typed);
    if (!keyword.lookingAt()) {
      return otherwise + typed;
    }
    String word = keyword.group(1).toLowerCase(Locale.ROOT);
    return Character.toUpperCase(word.charAt(0)) + word.substring(1) + " " + without(typed);
  }

  /** Returns them as lines of a scenario, with And for a keyword that is repeated. */
  static String inScenario(List<TypedStep> steps) {
    StringBuilder lines = new StringBuilder();
    String before = "";
    for (TypedStep step : steps) {
      String own = step.line().keyword();
      boolean continues = own.matches("And |But ");
      String written = own.equals(before) && !own.equals("* ") ? "And " : own;
      lines
          .append(step.after(continues && before.isEmpty() ? "Given " : written))
          .append('\n');
      before = !continues ? own : before.isEmpty() ? "Given " : before;
    }
    return lines.toString();
  }
}
