package io.github.opa4j.support.text;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Makes texts equal that look the same on a page, exactly as the page agent does. */
public final class Normaliser {
  /** The soft hyphen, the space without width, and the marks of writing direction. */
  private static final Pattern UNSEEN =
      Pattern.compile("[\\u00ad\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]");

  /** JavaScript's {@code \s}. Java's has U+0085 and lacks U+FEFF. */
  private static final Pattern SPACES =
      Pattern.compile("[\\t\\n\\x0B\\f\\r\\p{Zs}\\u2028\\u2029\\ufeff]+");

  private static final Pattern OUTER_SPACE = Pattern.compile("\\A | \\z");

  private Normaliser() {}

  /** Drops the characters that nobody sees, makes each run of white space one space, and trims. */
  public static String normalise(String text) {
    String spaced = SPACES.matcher(UNSEEN.matcher(text).replaceAll("")).replaceAll(" ");
    return OUTER_SPACE.matcher(spaced).replaceAll("");
  }

  /** Normalises each text. */
  public static List<String> normalise(String[] texts) {
    return Arrays.stream(texts).map(Normaliser::normalise).toList();
  }

  /** Returns whether two texts are equal once they are normalised. */
  public static boolean same(String one, String other) {
    return normalise(one).equals(normalise(other));
  }
}
