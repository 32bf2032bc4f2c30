package io.github.opa4j.features.internal.steps;

import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import io.cucumber.cucumberexpressions.UndefinedParameterTypeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Tells which built-in steps a text is, without running anything. */
public final class StepMatcher {
  private final Map<Vocabulary.Entry, Pattern> patterns = new LinkedHashMap<>();

  /** Compiles all patterns, so keep it for several texts. */
  public StepMatcher() {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ENGLISH);
    Parameters.of(() -> {
          throw new IllegalStateException("Matching runs no step");
        })
        .forEach(types::defineParameterType);
    ExpressionFactory factory = new ExpressionFactory(types);
    for (Vocabulary.Entry entry : Vocabulary.entries()) {
      try {
        patterns.put(entry, factory.createExpression(entry.pattern()).getRegexp());
      } catch (UndefinedParameterTypeException ofTheLibrary) {
        // Only Cucumber knows the types that a library declares, so just the example is known here.
        patterns.put(entry, Pattern.compile(entry.example(), Pattern.LITERAL));
      }
    }
  }

  /** Returns the definitions that match a step's text, which has no keyword. */
  public List<Vocabulary.Entry> matching(String text) {
    return patterns.entrySet().stream()
        .filter(each -> each.getValue().matcher(text).matches())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Says whether a text is a built-in step. */
  public boolean knows(String text) {
    return !matching(text).isEmpty();
  }
}
