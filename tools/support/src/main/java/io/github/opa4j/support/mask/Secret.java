package io.github.opa4j.support.mask;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One secret, however an address, an OData literal, JSON, XML or a message spells it. */
final class Secret {
  private static final int SHORTEST_STUB = 4;

  /** The regex engine needs stack for each character that has several spellings. */
  private static final int MOST_SPELT_OUT = 300;

  private static final Map<Character, String> OTHER_SPELLINGS = Map.of(
      ' ', "\\+|%2B",
      '\n', "\\\\{1,2}n",
      '\r', "\\\\{1,2}r",
      '\t', "\\\\{1,2}t",
      '"', "&quot;",
      '\'', "&apos;",
      '&', "&amp;",
      '<', "&lt;",
      '>', "&gt;");

  /** An escape such as {@code %27} ends in a digit or letter, but not in a word. */
  private static final String WORD_START =
      "(?:(?<![\\p{L}\\d])|(?<=%\\p{XDigit}{2}|%25\\p{XDigit}{2}|\\\\[nrt]))";

  private final String firstWord;
  private final Pattern pattern;

  /** Takes whether to find it only where no letter or digit adjoins it. */
  Secret(String text, boolean wholeWord) {
    firstWord = text.split("[^A-Za-z0-9]", 2)[0];
    String spelt = spellings(text);
    pattern = Pattern.compile(wholeWord ? WORD_START + spelt + "(?![\\p{L}\\d])" : spelt);
  }

  private static String spellings(String text) {
    StringBuilder regex = new StringBuilder();
    int speltOut = 0;
    for (int at = 0; at < text.length(); ) {
      int character = text.codePointAt(at);
      int times = 0;
      for (; at < text.length() && text.codePointAt(at) == character; times++) {
        at += Character.charCount(character);
      }
      String run = Character.toString(character).repeat(times);
      if (character < 128 && Character.isLetterOrDigit(character)) {
        regex.append(run);
      } else if (speltOut++ >= MOST_SPELT_OUT) {
        regex.append(Pattern.quote(run));
      } else {
        // OData doubles an apostrophe, and each layer of JSON a backslash.
        int most = times * (character == '\'' ? 2 : character == '\\' ? 4 : 1);
        regex.append("(?:" + spellings(character) + "){" + times + "," + most + "}");
      }
    }
    return regex.toString();
  }

  private static String spellings(int character) {
    String plain = Character.toString(character);
    StringBuilder percent = new StringBuilder();
    for (byte each : plain.getBytes(StandardCharsets.UTF_8)) {
      percent.append("%(?:25)?").append(HexFormat.of().toHexDigits(each));
    }
    StringBuilder json = new StringBuilder();
    plain
        .chars()
        .forEach(unit -> json.append("\\\\{1,2}u").append(HexFormat.of().toHexDigits((char) unit)));
    String other = plain.length() == 1 ? OTHER_SPELLINGS.get(plain.charAt(0)) : null;
    return "(?i:" + percent + "|" + json + "|&#" + character + ";|&#x"
        + Integer.toHexString(character)
        + ";" + (other == null ? "" : "|" + other) + ")|"
        + ("\"'/|".contains(plain) ? "\\\\{0,3}" : "") + Pattern.quote(plain);
  }

  String hideIn(String text) {
    String hidden = text.contains(firstWord) ? pattern.matcher(text).replaceAll(Mask.STARS) : text;
    for (int cut = hidden.lastIndexOf('…'); cut > 0; cut = hidden.lastIndexOf('…', cut - 1)) {
      int start = startOfStub(hidden, cut);
      if (start < cut) {
        hidden = hidden.substring(0, start) + Mask.STARS + hidden.substring(cut);
        cut = start;
      }
    }
    return hidden;
  }

  /** A message may have cut a long text short, in the middle of a secret. */
  private int startOfStub(String text, int cut) {
    Matcher matcher = pattern.matcher(text);
    for (int start = text.lastIndexOf('…', cut - 1) + 1; start <= cut - SHORTEST_STUB; start++) {
      if (!matcher.region(start, cut).lookingAt() && matcher.hitEnd()) {
        return start;
      }
    }
    return cut;
  }
}
