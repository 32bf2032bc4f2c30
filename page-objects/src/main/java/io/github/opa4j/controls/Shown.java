package io.github.opa4j.controls;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Texts as a person sees them, and as failures quote them. */
final class Shown {
  private Shown() {}

  /** Treats white space and unseen characters as the page's scripts do. */
  static String normalised(String text) {
    return text.replaceAll("[\\u00ad\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069]", "")
        .replaceAll("(?U)\\s+", " ")
        .strip();
  }

  static List<String> normalised(String... texts) {
    return Arrays.stream(texts).map(Shown::normalised).toList();
  }

  static String quoted(String text) {
    return '"' + text + '"';
  }

  static String quoted(List<String> texts) {
    return texts.isEmpty()
        ? "none"
        : texts.stream().map(Shown::quoted).collect(Collectors.joining(", "));
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
