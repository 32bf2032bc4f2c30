package io.github.opa4j.features.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One link of a chain such as {@code the 2nd "Add" button in the "Detail" view}.
 *
 * @param noun a kind, or else view, component or row
 * @param position from 0, or -1 for the last
 */
record Phrase(String words, String noun, Optional<String> name, Optional<Integer> position) {
  private static final Pattern LINK = Pattern.compile("the (?:(?<position>" + Grammar.POSITION
      + ") )?(?:row (?<row>" + Grammar.QUOTED + ")|(?:(?<name>" + Grammar.QUOTED
      + ") )?(?<noun>view|component|row|" + Grammar.KIND + ")\\b)");

  /** Takes text that {@link Grammar} has matched, and returns its links from the inside out. */
  static List<Phrase> chainOf(String text) {
    List<Phrase> chain = new ArrayList<>();
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      boolean namedRow = link.group("row") != null;
      chain.add(new Phrase(
          link.group(),
          namedRow ? "row" : link.group("noun"),
          Optional.ofNullable(link.group(namedRow ? "row" : "name")).map(Grammar::unquoted),
          Optional.ofNullable(link.group("position")).map(Phrase::positionOf)));
    }
    return chain;
  }

  private static int positionOf(String ordinal) {
    return switch (ordinal) {
      case "first" -> 0;
      case "last" -> -1;
      default -> Integer.parseInt(ordinal.replaceAll("\\D", "")) - 1;
    };
  }
}
