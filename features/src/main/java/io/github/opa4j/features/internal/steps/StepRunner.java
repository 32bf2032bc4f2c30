package io.github.opa4j.features.internal.steps;

import io.cucumber.core.backend.CucumberInvocationTargetException;
import io.cucumber.cucumberexpressions.CucumberExpressionException;
import io.cucumber.cucumberexpressions.ExpressionFactory;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.versions.Changed;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Runs a built-in step that Cucumber has not matched itself. */
public final class StepRunner {
  private final StepMatcher matcher = new StepMatcher();
  private final ExpressionFactory expressions;
  private final Function<Class<?>, Object> glue;

  /** Takes the source of the scenario's journey, and of its instances of the classes of steps. */
  public StepRunner(Supplier<Journey> journey, Function<Class<?>, Object> glue) {
    this.expressions = StepMatcher.expressionsWith(Parameters.of(journey));
    this.glue = glue;
  }

  /**
   * Runs a step's text, with its data table if it has one.
   *
   * @throws InvocationTargetException with the step's own failure as its cause
   */
  public void run(String text, List<?> table) throws InvocationTargetException {
    String step = matcher
        .read(text)
        .orElseThrow(() -> new IllegalArgumentException("There is no such step: " + text));
    Vocabulary.Entry entry = matcher.matching(step).get(0);
    List<Object> arguments = new ArrayList<>();
    try {
      Changed.match(expressions.createExpression(entry.pattern()), step)
          .forEach(each -> arguments.add(each.getValue()));
      arguments.addAll(table);
      entry.method().invoke(glue.apply(entry.method().getDeclaringClass()), arguments.toArray());
    } catch (CucumberExpressionException e) {
      throw new InvocationTargetException(
          e.getCause() instanceof CucumberInvocationTargetException failure
              ? failure.getCause()
              : e);
    } catch (IllegalAccessException e) {
      throw new InvocationTargetException(e);
    }
  }
}
