package io.github.opa4j.internal.input;

import java.util.Locale;

/** Judges whether a field has taken the keys that were typed. */
final class TypedText {
  private TypedText() {}

  /**
   * A field may change the case of letters and add separators or placeholders while it is typed
   * into, as a mask does. It may not lose a character, or gain a letter or digit.
   */
  static boolean readsAs(String actual, String typed) {
    if (typed.matches("\\d+") && actual.matches("-.*|\\d+[.,]\\d{1,2}")) {
      // With a sign or decimals, it is another number.
      return false;
    }
    int[] wanted = typed.toUpperCase(Locale.ROOT).codePoints().toArray();
    int found = 0;
    for (int character : actual.toUpperCase(Locale.ROOT).codePoints().toArray()) {
      if (found < wanted.length
          && (character == wanted[found] || (character == '\u00a0' && wanted[found] == ' '))) {
        found++;
      } else if (Character.isLetterOrDigit(character)) {
        return false;
      }
    }
    return found == wanted.length;
  }
}
