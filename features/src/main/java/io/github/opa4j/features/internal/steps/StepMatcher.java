package io.github.opa4j.features.internal.steps;

import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.cucumberexpressions.UndefinedParameterTypeException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells which built-in steps a text is, without running anything. It serves one thread. */
public final class StepMatcher {
  private static final Map<Vocabulary.Entry, String> FIXED_WORDS = Vocabulary.entries().stream()
      .collect(
          Collectors.toUnmodifiableMap(entry -> entry, entry -> fixedWordsOf(entry.pattern())));

  private final Map<Vocabulary.Entry, Pattern> patterns = new HashMap<>();
  private final ExpressionFactory factory;

  public StepMatcher() {
    this(expressionsWith(Parameters.idle()));
  }

  /** Takes a factory that knows the parameter types which libraries declare. */
  public StepMatcher(ExpressionFactory factory) {
    this.factory = factory;
  }

  public static ExpressionFactory expressionsWith(List<ParameterType<?>> types) {
    ParameterTypeRegistry registry = new ParameterTypeRegistry(Locale.ENGLISH);
    types.forEach(registry::defineParameterType);
    return new ExpressionFactory(registry);
  }

  /** Returns words that each match has, which spares compiling most patterns. */
  private static String fixedWordsOf(String pattern) {
    return pattern.matches("(?s)\\^.*|.*\\$|.*[/\\\\].*")
        ? ""
        : Pattern.compile("\\{[^}]*}|\\([^)]*\\)")
            .splitAsStream(pattern)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
  }

  private Pattern compile(Vocabulary.Entry entry) {
    try {
      return factory.createExpression(entry.pattern()).getRegexp();
    } catch (UndefinedParameterTypeException ofTheLibrary) {
      return Pattern.compile(entry.example(), Pattern.LITERAL);
    }
  }

  /** Returns the definitions that match a step's text, which has no keyword. */
  public List<Vocabulary.Entry> matching(String text) {
    return Vocabulary.entries().stream()
        .filter(entry -> text.contains(FIXED_WORDS.getOrDefault(entry, "")))
        .filter(entry ->
            patterns.computeIfAbsent(entry, this::compile).matcher(text).matches())
        .toList();
  }

  /** Returns a built-in step in the words of the step list, whichever words it was written in. */
  public Optional<String> read(String text) {
    return matching(text).isEmpty()
        ? Rephrasing.of(text, each -> matching(each).size() == 1)
        : Optional.of(text);
  }

  /** Says whether a text is a built-in step. */
  public boolean knows(String text) {
    return read(text).isPresent();
  }
}
