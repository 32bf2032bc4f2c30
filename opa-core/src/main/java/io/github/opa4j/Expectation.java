package io.github.opa4j;

import io.github.opa4j.internal.wait.Comparison;
import io.github.opa4j.internal.wait.Condition;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A condition to wait for: a script reads a value in the page, and Java judges it. The page is read
 * again whenever it is idle and the value has changed, until the condition holds or time is up.
 *
 * <pre>{@code
 * Expectation.of("has 5 stars", Script.of("control => control.getValue()"), stars -> stars.is(5));
 * }</pre>
 */
public final class Expectation {
  final String description;
  final Script reading;
  private final Condition condition;

  private Expectation(Script reading, Condition condition) {
    this.description = condition.description();
    this.reading = reading;
    this.condition = condition;
  }

  /** Takes a description that goes on from its subject, such as {@code "has 5 rows"}. */
  public static Expectation of(String description, Script reading, Predicate<Value> test) {
    return new Expectation(reading, new Condition(description, test, Value::toString));
  }

  /** Returns one that the reading is this value, as {@link Value#is} compares them. */
  static Expectation ofValue(String description, Script reading, @Nullable Object value) {
    return of(description, reading, found -> found.is(value)).comparing(value, found -> found);
  }

  Condition condition() {
    return condition;
  }

  Expectation reading(Script other) {
    return new Expectation(other, condition);
  }

  /** Returns a copy that words what a failure found. The words may fill several lines. */
  public Expectation showing(Function<Value, String> actual) {
    return new Expectation(
        reading, new Condition(description, condition.test(), actual, condition.comparison()));
  }

  /**
   * Returns a copy whose failure carries these two values, for an IDE to show their difference. The
   * items of a list each get a line. The message stays as it is.
   */
  public Expectation comparing(
      @Nullable Object expected, Function<Value, ? extends @Nullable Object> actual) {
    return new Expectation(
        reading,
        new Condition(
            description, condition.test(), condition.actual(), new Comparison(expected, actual)));
  }
}
