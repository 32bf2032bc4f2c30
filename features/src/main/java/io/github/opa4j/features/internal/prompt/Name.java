package io.github.opa4j.features.internal.prompt;

import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.support.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How steps name one thing on the page.
 *
 * @param phrase finds it and nothing else
 * @param alias its label or the words on it, or ""
 * @param major false for a layout, an inner part, a cell, or what a dialog lies over
 */
record Name(String phrase, String alias, String text, boolean major) {
  private static final Script ALL = Script.module(Name.class, "names.js");
  private static final Pattern NAMED = Pattern.compile("the " + Grammar.QUOTED + "( .+)");
  private static final int LONGEST_TEXT = 50;

  static List<Name> allOn(Opa page) {
    return page.read(ALL).asList().stream()
        .map(name -> new Name(
            name.get("phrase").asString(),
            name.get("alias").asString().replaceFirst("\\s*:$", ""),
            name.get("text").asString(),
            name.get("major").asBoolean()))
        .distinct()
        .toList();
  }

  /** Returns the phrase with the alias in place of an ID. */
  Optional<String> byAlias() {
    Matcher parts = NAMED.matcher(phrase);
    return parts.matches()
            && !alias.isEmpty()
            && alias.length() <= LONGEST_TEXT
            && !phrase.contains(Grammar.quoted(alias))
        ? Optional.of("the " + Grammar.quoted(alias) + parts.group(1))
        : Optional.empty();
  }

  /** Returns what a person knows it by, where the phrase does not say. */
  String note() {
    boolean told = text.isEmpty()
        || phrase.contains(Grammar.quoted(text))
        || (text.equals(alias) && byAlias().isPresent());
    String shows = told ? "" : "shows " + Words.literal(Words.shortened(text, LONGEST_TEXT));
    return byAlias().isEmpty() ? shows : "or " + Grammar.quoted(alias) + (told ? "" : ", " + shows);
  }
}
