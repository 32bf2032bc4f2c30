package io.github.opa4j.features.internal.advice;

import io.github.opa4j.support.text.Words;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Stream;

/** Tells a slip of the pen from another word. */
final class Slips {
  private static final String PREFIX = "^(un|de|dis|en|in|ex|im)";

  private Slips() {}

  /** Returns what a word may have been meant to be, the nearest first. */
  static Stream<String> near(String word, Collection<String> known) {
    return Words.near(word, known).stream().filter(other -> !areOpposites(word, other));
  }

  /** Such as "select" and "deselect", or "Import" and "Export". */
  static boolean areOpposites(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT);
    String b = other.toLowerCase(Locale.ROOT);
    String stemOfA = a.replaceFirst(PREFIX, "");
    String stemOfB = b.replaceFirst(PREFIX, "");
    return !a.equals(b) && (stemOfA.equals(b) || stemOfB.equals(a) || stemOfA.equals(stemOfB));
  }
}
