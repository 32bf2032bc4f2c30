package io.github.opa4j.features.internal.steps;

import io.github.opa4j.support.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One link of a chain such as {@code the 2nd "Add" button in the "Detail" view}.
 *
 * @param start where it stands in its text
 * @param noun a word for a kind, or else view, component or row
 * @param position from 0, or -1 for the last
 * @param cells the texts by which a row is named, by column
 */
public record Phrase(
    String words,
    int start,
    String noun,
    Optional<String> name,
    Optional<Integer> position,
    Map<String, String> cells) {
  private static final Pattern QUOTED = Pattern.compile(Grammar.QUOTED);
  private static final Pattern LINK = Pattern.compile("\\bthe (?:(?<position>" + Grammar.POSITION
      + ") )?(?:row (?<row>" + Grammar.QUOTED + ")|row whose (?<cells>" + Grammar.CELLS
      + ")|(?:(?<name>" + Grammar.QUOTED
      + ") )?(?<noun>" + Grammar.KIND + "|view|component|row)\\b)|" + Grammar.QUOTED);

  /** Returns the links in a text, which for a chain is from the inside out. */
  public static List<Phrase> chainOf(String text) {
    List<Phrase> chain = new ArrayList<>();
    for (Matcher link = LINK.matcher(text); link.find(); ) {
      if (link.group().startsWith("the ")) {
        chain.add(new Phrase(
            link.group(),
            link.start(),
            Objects.requireNonNullElse(link.group("noun"), "row"),
            Optional.ofNullable(link.group(link.group("row") != null ? "row" : "name"))
                .map(Grammar::unquoted),
            Optional.ofNullable(link.group("position")).map(Phrase::positionOf),
            cellsOf(Objects.requireNonNullElse(link.group("cells"), ""))));
      }
    }
    return chain;
  }

  private static Map<String, String> cellsOf(String words) {
    List<String> texts = QUOTED
        .matcher(words)
        .results()
        .map(each -> Grammar.unquoted(each.group()))
        .toList();
    Map<String, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < texts.size(); i += 2) {
      if (cells.put(texts.get(i), texts.get(i + 1)) != null) {
        throw new IllegalArgumentException(
            "The row names the column " + Words.literal(texts.get(i)) + " twice.");
      }
    }
    return cells;
  }

  private static int positionOf(String ordinal) {
    return switch (ordinal) {
      case "first" -> 0;
      case "last" -> -1;
      default -> Integer.parseInt(ordinal.replaceAll("\\D", "")) - 1;
    };
  }

  /** Returns the word for a position. */
  public static String ordinal(int position) {
    int number = position + 1;
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return switch (position) {
      case 0 -> "first";
      case -1 -> "last";
      default -> number + (last >= 1 && last <= 3 ? List.of("st", "nd", "rd").get(last - 1) : "th");
    };
  }

  public int end() {
    return start + words.length();
  }

  public boolean isRow() {
    return noun.equals("row");
  }

  /** Returns the catalogue's word for its noun. */
  public String kind() {
    return KindWords.kindOf(noun);
  }
}
