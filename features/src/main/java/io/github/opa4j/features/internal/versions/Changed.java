package io.github.opa4j.features.internal.versions;

import io.cucumber.core.backend.TestCaseState;
import io.cucumber.core.gherkin.Step;
import io.cucumber.cucumberexpressions.Argument;
import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialectProvider;
import io.cucumber.messages.types.Location;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The public methods of Cucumber that differ between 7 and 8, so that one jar can call both. */
@SuppressWarnings({"deprecation", "removal"}) // Cucumber 7 lacks their successors.
public final class Changed {
  /** Whether a hook can ask which step is running, as it can from 7.34. */
  public static final boolean TELLS_STEP =
      method(TestCaseState.class, "geCurrentPickleStep").isPresent();

  /** Whether a step can have both a table and a doc string, and glue can be named by class. */
  static final boolean IS_8 = method(Step.class, "getArguments").isPresent();

  private static final Method MATCH =
      method(Expression.class, "match", String.class, Type[].class).orElseThrow();
  private static final Method LINE = method(Location.class, "getLine").orElseThrow();

  private Changed() {}

  /** Returns the arguments in a text that the expression matches. */
  @SuppressWarnings("unchecked")
  public static List<Argument<?>> match(Expression expression, String text, Type... types) {
    Object found = call(MATCH, expression, text, types);
    return (List<Argument<?>>)
        (found instanceof Optional<?> optional ? optional : Optional.ofNullable(found))
            .orElseThrow();
  }

  /** Returns a step's table and doc string. */
  public static List<?> blocksOf(Step step) {
    return IS_8 ? step.getArguments() : Stream.ofNullable(step.getArgument()).toList();
  }

  public static int lineOf(Location location) {
    return call(LINE, location) instanceof Number line ? line.intValue() : 0;
  }

  public static Optional<GherkinDialect> dialect(String language) {
    return new GherkinDialectProvider().getDialect(language);
  }

  public static Stream<GherkinDialect> dialects() {
    return new GherkinDialectProvider()
        .getLanguages().stream().flatMap(language -> dialect(language).stream());
  }

  private static Optional<Method> method(Class<?> type, String name, Class<?>... parameters) {
    try {
      return Optional.of(type.getMethod(name, parameters));
    } catch (NoSuchMethodException inThisVersion) {
      return Optional.empty();
    }
  }

  private static @Nullable Object call(Method method, Object target, Object... arguments) {
    try {
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException own ? own : new IllegalStateException(e);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
