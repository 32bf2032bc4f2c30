package io.github.opa4j;

import io.github.opa4j.internal.wait.Condition;
import java.util.function.Function;
import java.util.function.Predicate;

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
  final Predicate<Value> test;
  final Function<Value, String> actual;

  private Expectation(
      String description, Script reading, Predicate<Value> test, Function<Value, String> actual) {
    this.description = description;
    this.reading = reading;
    this.test = test;
    this.actual = actual;
  }

  /** Takes a description that goes on from its subject, such as {@code "has 5 rows"}. */
  public static Expectation of(String description, Script reading, Predicate<Value> test) {
    return new Expectation(description, reading, test, Value::toString);
  }

  Condition condition() {
    return new Condition(description, test, actual);
  }

  /** Returns a copy that words what a failure found. The words may fill several lines. */
  public Expectation showing(Function<Value, String> actual) {
    return new Expectation(description, reading, test, actual);
  }
}
