package io.github.opa4j.internal.wait;

import io.github.opa4j.Value;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What Java asks of a value from the page.
 *
 * @param description goes on from its subject, as in "has 5 rows"
 * @param actual words a value that fails the test
 */
public record Condition(String description, Predicate<Value> test, Function<Value, String> actual) {
  public static final Condition ANY = new Condition("", value -> true, Value::toString);
}
