package io.github.opa4j.features.internal.steps;

/** Compares texts as all steps do: whole, with case, white space normalised. */
final class Texts {
  private Texts() {}

  static boolean same(String one, String other) {
    return normalised(one).equals(normalised(other));
  }

  static String normalised(String text) {
    return text.replaceAll("(?U)\\s+", " ").strip();
  }
}
