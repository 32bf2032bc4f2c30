package io.github.opa4j.internal.wait;

import io.github.opa4j.Value;
import io.github.opa4j.spi.Problem;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What Java asks of a value from the page.
 *
 * @param description goes on from its subject, as in "has 5 rows"
 * @param actual words a value that fails the test
 */
public record Condition(
    String description,
    Predicate<Value> test,
    Function<Value, String> actual,
    @Nullable Comparison comparison) {
  public static final Condition ANY = new Condition("", value -> true, Value::toString);

  public Condition(String description, Predicate<Value> test, Function<Value, String> actual) {
    this(description, test, actual, null);
  }

  Problem mismatch(Value value) {
    Problem problem = Problem.of("mismatch").comparing(description, actual.apply(value));
    return comparison == null ? problem : problem.withEvidence("values", comparison.of(value));
  }
}
