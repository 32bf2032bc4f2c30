package io.github.opa4j.generator;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import javax.lang.model.SourceVersion;

/** Makes Java identifiers, in ASCII, out of any text. */
final class JavaNames {
  private JavaNames() {}

  static String method(String text) {
    String name = camelCase(text);
    boolean acronym = name.length() > 1 && Character.isUpperCase(name.charAt(1));
    return legal(acronym ? name : changeFirst(name, Character::toLowerCase));
  }

  static String type(String text) {
    return legal(changeFirst(camelCase(text), Character::toUpperCase));
  }

  static String packagePart(String text) {
    return legal(camelCase(text).toLowerCase(Locale.ROOT));
  }

  private static String camelCase(String text) {
    String unaccented = Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    StringBuilder name = new StringBuilder();
    boolean startsWord = false;
    for (int point : unaccented.codePoints().toArray()) {
      boolean kept = point == '_' || Character.isLetterOrDigit(point);
      if (kept) {
        String piece = point < 128 ? Character.toString(point) : "u" + Integer.toHexString(point);
        name.append(startsWord ? changeFirst(piece, Character::toUpperCase) : piece);
      }
      startsWord = !kept && !name.isEmpty();
    }
    return name.isEmpty() ? "unnamed" : name.toString();
  }

  private static String changeFirst(String word, IntUnaryOperator change) {
    return Character.toString(change.applyAsInt(word.charAt(0))) + word.substring(1);
  }

  private static String legal(String name) {
    if (Character.isDigit(name.charAt(0))) {
      return "_" + name;
    }
    return SourceVersion.isKeyword(name, SourceVersion.RELEASE_17) ? name + "_" : name;
  }
}
