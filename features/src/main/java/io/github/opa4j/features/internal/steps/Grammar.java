package io.github.opa4j.features.internal.steps;

import java.util.Collection;
import java.util.Comparator;
import java.util.stream.Collectors;

/** The regular expressions of the parameter types. None has a capturing group. */
public final class Grammar {
  public static final String QUOTED = "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+')";
  static final String POSITION = "(?:first|last|[1-9]\\d{0,5}(?:st|nd|rd|th))";

  public static final String KIND = anyOf(KindWords.all());
  static final String CELLS =
      QUOTED + " is " + QUOTED + "(?: and (?:whose )?" + QUOTED + " is " + QUOTED + ")*";

  private static final String THING = "the (?:" + POSITION + " )?(?:" + QUOTED + " " + KIND + "|"
      + anyOf(KindWords.unnamed()) + ")";
  private static final String A_ROW =
      "the (?:row (?:" + QUOTED + "|whose " + CELLS + ")|(?:" + POSITION + "|" + QUOTED + ") row)";
  public static final String PLACE =
      " in (?:the " + QUOTED + " (?:view|component)|" + A_ROW + "|" + THING + ")";

  public static final String CONTROL = "(?:" + A_ROW + "|" + THING + ")(?:" + PLACE + ")*";
  static final String NO_ROW = THING + "(?:" + PLACE + ")*";
  public static final String ROW = A_ROW + "(?:" + PLACE + ")*";
  /** The colon of a step with a data table may stand before its places or after them. */
  static final String SCOPE = "(?::?(?:" + PLACE + ")+)?";

  public static final String OPERATION =
      "(?:reading|creating|updating|deleting|calling) " + QUOTED + "|reading the metadata";
  public static final String STATE =
      "(?:not )?(?:enabled|disabled|editable|checked|selected|busy|focused|empty|expanded|collapsed)";

  private Grammar() {}

  /** The longest first, since one may begin with another. */
  private static String anyOf(Collection<String> words) {
    return words.stream()
        .sorted(Comparator.comparing(String::length).reversed().thenComparing(word -> word))
        .collect(Collectors.joining("|", "(?:", ")"));
  }

  /** Returns a pattern for just this text. Cucumber, which counts a pattern's groups, does not know {@code \Q}. */
  public static String literally(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }

  public static String quoted(String text) {
    return '"' + text.replace("\"", "\\\"") + '"';
  }

  /** Other backslashes stay, as in Cucumber's own {@code {string}}. */
  public static String unquoted(String quoted) {
    String quote = quoted.substring(0, 1);
    return quoted.substring(1, quoted.length() - 1).replace("\\" + quote, quote);
  }
}
