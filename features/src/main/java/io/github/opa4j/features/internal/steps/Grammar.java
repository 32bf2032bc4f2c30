package io.github.opa4j.features.internal.steps;

import io.github.opa4j.controls.spi.Catalogue;
import java.util.Comparator;
import java.util.stream.Collectors;

/** The regular expressions of the parameter types. None has a capturing group. */
final class Grammar {
  static final String QUOTED = "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+')";
  static final String POSITION = "(?:first|last|[1-9]\\d{0,5}(?:st|nd|rd|th))";

  /** The longest first, since one may begin with another. */
  static final String KIND = Catalogue.kinds().stream()
      .sorted(Comparator.comparing(String::length).reversed())
      .collect(Collectors.joining("|", "(?:", ")"));

  private static final String NAMED = "the (?:" + POSITION + " )?" + QUOTED + " " + KIND;
  private static final String TABLE =
      "the (?:" + POSITION + " )?" + QUOTED + " (?:table|list|tree)";
  private static final String IN_TABLE =
      "the (?:row " + QUOTED + "|" + POSITION + " row) in " + TABLE;
  private static final String PLACE =
      " in (?:the " + QUOTED + " (?:view|component)|" + IN_TABLE + "|" + NAMED + ")";

  static final String CONTROL =
      "(?:" + NAMED + "|the (?:" + POSITION + " )?" + KIND + PLACE + ")(?:" + PLACE + ")*";
  static final String ROW = IN_TABLE + "(?:" + PLACE + ")*";
  /** The colon of a step with a data table may stand before its places or after them. */
  static final String SCOPE = "(?::?(?:" + PLACE + ")+)?";

  static final String OPERATION =
      "(?:reading|creating|updating|deleting|calling) " + QUOTED + "|reading the metadata";
  static final String STATE =
      "(?:not )?(?:enabled|disabled|editable|checked|selected|busy|focused|empty|expanded|collapsed)";

  private Grammar() {}

  /** Other backslashes stay, as in Cucumber's own {@code {string}}. */
  static String unquoted(String quoted) {
    String quote = quoted.substring(0, 1);
    return quoted.substring(1, quoted.length() - 1).replace("\\" + quote, quote);
  }
}
