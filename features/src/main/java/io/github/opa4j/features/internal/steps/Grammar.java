package io.github.opa4j.features.internal.steps;

/** The regular expressions of the parameter types. None has a capturing group. */
final class Grammar {
  static final String QUOTED = "(?:\"(?:[^\"\\\\]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)*+')";
  static final String POSITION = "(?:first|last|[1-9]\\d{0,5}(?:st|nd|rd|th))";
  static final String KIND =
      "(?:control|button|link|field|checkbox|text|dialog|table|list|tab|tile)";

  private static final String NAMED = "the (?:" + POSITION + " )?" + QUOTED + " " + KIND;
  private static final String TABLE = "the (?:" + POSITION + " )?" + QUOTED + " (?:table|list)";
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
      "(?:not )?(?:enabled|disabled|editable|checked|selected|busy|focused|empty)";

  private Grammar() {}

  /** Other backslashes stay, as in Cucumber's own {@code {string}}. */
  static String unquoted(String quoted) {
    String quote = quoted.substring(0, 1);
    return quoted.substring(1, quoted.length() - 1).replace("\\" + quote, quote);
  }
}
