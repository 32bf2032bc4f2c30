package io.github.opa4j.features.internal.cucumber;

import io.cucumber.core.backend.Snippet;
import java.lang.reflect.Type;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A snippet is the one text that Cucumber lets a backend add to an undefined step. */
final class AdviceSnippet implements Snippet {
  private final UndefinedSteps undefined;

  AdviceSnippet(UndefinedSteps undefined) {
    this.undefined = undefined;
  }

  @Override
  public Optional<String> language() {
    return Optional.of("text");
  }

  @Override
  public MessageFormat template() {
    return new MessageFormat("{1}", Locale.ROOT);
  }

  /** Gets the step's text, with placeholders for its values. */
  @Override
  public String escapePattern(String expression) {
    return undefined
        .adviceOnExpression(expression)
        .lines()
        .map(line -> "// " + line)
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String tableHint() {
    return "";
  }

  @Override
  public String arguments(Map<String, Type> arguments) {
    return "";
  }
}
