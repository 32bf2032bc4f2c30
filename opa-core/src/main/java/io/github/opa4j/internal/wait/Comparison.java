package io.github.opa4j.internal.wait;

import io.github.opa4j.Value;
import io.github.opa4j.support.text.Words;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The two values of a check, without words around them, for an IDE to show their difference. */
public record Comparison(
    @Nullable Object expected, Function<Value, ? extends @Nullable Object> actual) {

  /** Returns both as text. Values that only differ in type are written as in Java. */
  Map<String, String> of(Value reading) {
    Object found = actual.apply(reading);
    Object plain = found instanceof Value value ? value.asObject() : found;
    return text(expected).equals(text(plain))
        ? Map.of("expected", Words.literal(expected), "actual", Words.literal(plain))
        : Map.of("expected", text(expected), "actual", text(plain));
  }

  private static String text(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(Comparison::line).collect(Collectors.joining("\n"));
    }
    return line(value);
  }

  private static String line(@Nullable Object value) {
    return value instanceof CharSequence text ? text.toString() : Words.literal(value);
  }
}
