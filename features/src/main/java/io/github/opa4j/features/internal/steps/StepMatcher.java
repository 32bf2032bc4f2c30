package io.github.opa4j.features.internal.steps;

import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.cucumber.cucumberexpressions.ParameterType;
import io.cucumber.cucumberexpressions.ParameterTypeRegistry;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which built-in steps a text is, without running anything. */
public final class StepMatcher {
  private final Map<Vocabulary.Entry, Pattern> patterns = new LinkedHashMap<>();

  /** Compiles all patterns, so keep it for several texts. */
  public StepMatcher() {
    ParameterTypeRegistry types = new ParameterTypeRegistry(Locale.ENGLISH);
    for (Method method : Parameters.class.getDeclaredMethods()) {
      var type = method.getAnnotation(io.cucumber.java.ParameterType.class);
      if (type != null) {
        types.defineParameterType(new ParameterType<>(
            method.getName(), type.value(), String.class, (@Nullable String text) -> text));
      }
    }
    ExpressionFactory factory = new ExpressionFactory(types);
    for (Vocabulary.Entry entry : Vocabulary.entries()) {
      Expression expression = factory.createExpression(entry.pattern());
      patterns.put(entry, expression.getRegexp());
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
