package io.github.opa4j.features.internal.advice;

import io.github.opa4j.features.internal.steps.Grammar;
import io.github.opa4j.features.internal.steps.KindWords;
import io.github.opa4j.features.internal.steps.Vocabulary;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The built-in steps that share words with a text, and neither deny what it claims nor claim what it denies. */
final class LikeSteps {
  private static final int MOST_FORMS = 3;
  private static final Pattern WORD = Pattern.compile("\\p{L}+");
  private static final Pattern PARAMETER = Pattern.compile("\\{(\\w+)}");
  private static final Pattern DENIAL =
      Pattern.compile("(?i)\\b(?:not?|never|cannot|without|nor|un\\w+|deselect)\\b|n't\\b");
  private static final Pattern VALUE =
      Pattern.compile("(?<control>" + Grammar.CONTROL + ")\\b(?! \")|(?<row>" + Grammar.ROW
          + ")|(?<text>" + Grammar.QUOTED + ")|(?<number>\\b\\d+\\b)");
  private static final Set<String> FILLERS = Set.of(
      "i", "the", "a", "an", "in", "into", "to", "of", "on", "for", "with", "from", "is", "has",
      "do", "not", "no", "by", "at", "s");
  private static final Map<String, String> VERBS = Map.of(
      "click", "press", "tap", "press", "pick", "select", "verify", "see", "put", "enter", "fill",
      "enter");
  private static final Set<String> KNOWN_WORDS = Stream.of(
          Vocabulary.entries().stream()
              .map(entry -> PARAMETER.matcher(entry.pattern()).replaceAll(" ")),
          KindWords.all().stream(),
          VERBS.keySet().stream(),
          Stream.of(
              Grammar.STATE,
              Grammar.OPERATION,
              "first last view whose should visible before after onto items"))
      .flatMap(texts -> texts)
      .flatMap(LikeSteps::wordsOf)
      .collect(Collectors.toUnmodifiableSet());

  private final String text;

  LikeSteps(String text) {
    this.text = text;
  }

  /** Replaces each word that no step has by one that differs in a letter or in the order of its letters. */
  static String respelt(String words) {
    return WORD.matcher(words).replaceAll(found -> {
      String word = found.group();
      return word.length() < 3 || KNOWN_WORDS.contains(word.toLowerCase(Locale.ROOT))
          ? word
          : Slips.near(word, KNOWN_WORDS.stream().sorted().toList())
              .filter(other -> Math.abs(other.length() - word.length()) <= 1
                  && other.charAt(0) == word.charAt(0))
              .findFirst()
              .orElse(word);
    });
  }

  private static Stream<String> wordsOf(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT)).results().map(MatchResult::group);
  }

  private static Set<String> keyWordsOf(String text) {
    return wordsOf(text)
        .map(word -> VERBS.getOrDefault(word, word))
        .filter(word -> !FILLERS.contains(word))
        .collect(Collectors.toSet());
  }

  private static Set<String> keyWordsOf(Vocabulary.Entry entry) {
    return keyWordsOf(entry.pattern().replaceAll("\\{\\w+}|\\([^)]*\\)", " "));
  }

  private Stream<Vocabulary.Entry> sameSense() {
    boolean denies = DENIAL.matcher(text.replaceAll(Grammar.QUOTED, "")).find();
    return Vocabulary.entries().stream()
        .filter(entry -> DENIAL.matcher(entry.pattern()).find() == denies);
  }

  /** Returns those all of whose words the text has, with its values in them, the wordiest first. */
  Stream<String> refilled() {
    Set<String> words = keyWordsOf(VALUE.matcher(text).replaceAll(" "));
    return sameSense()
        .filter(entry -> !keyWordsOf(entry).isEmpty() && words.containsAll(keyWordsOf(entry)))
        .filter(entry -> words.size() - keyWordsOf(entry).size() <= 2)
        .sorted(Comparator.comparingInt(entry -> -keyWordsOf(entry).size()))
        .flatMap(entry -> filled(entry.pattern()).stream());
  }

  /** Every value must find its place, or the step would say less than its writer has. */
  private Optional<String> filled(String pattern) {
    Map<String, Deque<String>> values = new HashMap<>();
    for (Matcher value = VALUE.matcher(text); value.find(); ) {
      String sort = value.group("text") != null
          ? "text"
          : value.group("number") != null ? "number" : "control";
      values.computeIfAbsent(sort, unused -> new ArrayDeque<>()).add(value.group());
    }
    String step = PARAMETER
        .matcher(
            pattern.replace("{opaScope}", "").replace("(:)", ":").replaceAll("\\([^)]*\\)", ""))
        .replaceAll(parameter -> Matcher.quoteReplacement(Objects.requireNonNullElse(
            values.getOrDefault(sortOf(parameter.group(1)), new ArrayDeque<>()).poll(),
            parameter.group())));
    return values.values().stream().allMatch(Deque::isEmpty) ? Optional.of(step) : Optional.empty();
  }

  private static String sortOf(String parameter) {
    return switch (parameter) {
      case "control", "opaControl", "opaTarget", "opaRow" -> "control";
      case "string", "opaText" -> "text";
      case "int" -> "number";
      default -> parameter;
    };
  }

  /** Returns the nearest, with blanks for their values. */
  List<String> forms() {
    Set<String> words = keyWordsOf(text.replaceAll(Grammar.QUOTED, " "));
    Function<Set<String>, Long> shared =
        others -> others.stream().filter(words::contains).count();
    return sameSense()
        .filter(entry -> shared.apply(keyWordsOf(entry)) > 0)
        .sorted(Comparator.comparingLong(
                (Vocabulary.Entry entry) -> -shared.apply(keyWordsOf(formOf(entry))))
            .thenComparingInt(entry -> keyWordsOf(entry).size()))
        .limit(MOST_FORMS)
        .map(entry -> entry.keyword() + " " + formOf(entry))
        .toList();
  }

  private static String formOf(Vocabulary.Entry entry) {
    return entry.example().replaceAll(Grammar.QUOTED, "\"…\"");
  }
}
