package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Data read from the page: null, text, a number, a flag, a list or an object. A date arrives as ISO
 * text in UTC, and a control as its ID. Asking for the wrong type throws {@link
 * IllegalStateException}.
 */
public final class Value {
  private static final DateTimeFormatter JS_DATE = DateTimeFormatter.ofPattern(
          "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
      .withZone(ZoneOffset.UTC);

  private final @Nullable Object data;

  Value(@Nullable Object data) {
    this.data = data;
  }

  /** Takes null, text, a number, a flag, an enum, an {@link Instant}, a value, or a collection or map of them. */
  public static Value of(@Nullable Object data) {
    return new Value(plain(data));
  }

  private static @Nullable Object plain(@Nullable Object data) {
    if (data instanceof Value value) {
      return value.data;
    }
    if (data instanceof Collection<?> items) {
      return items.stream().map(Value::plain).collect(Collectors.toCollection(ArrayList::new));
    }
    if (data instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((name, member) -> members.put(String.valueOf(name), plain(member)));
      return members;
    }
    return scalar(data);
  }

  private static @Nullable Object scalar(@Nullable Object value) {
    if (value == null || value instanceof Boolean || value instanceof Number) {
      return value;
    }
    if (value instanceof Instant instant) {
      return JS_DATE.format(instant);
    }
    if (value instanceof CharSequence || value instanceof Character || value instanceof Enum) {
      return value.toString();
    }
    throw new IllegalArgumentException(
        "A " + value.getClass().getName()
            + " has no counterpart in the page. Use text, a number, a flag, an Instant, a Pattern, a list or a map.");
  }

  /** Returns whether it is null, or was undefined. */
  public boolean isNull() {
    return data == null;
  }

  /** Returns whether it is a list. */
  public boolean isList() {
    return data instanceof List;
  }

  /** Returns text as it is, a number or flag as JavaScript prints it, and null as "". */
  public String asString() {
    if (data instanceof List || data instanceof Map) {
      throw wrongType("text");
    }
    return data instanceof Number
        ? asDecimal().stripTrailingZeros().toPlainString()
        : Objects.toString(data, "");
  }

  /** Returns a flag. Null is false. */
  public boolean asBoolean() {
    if (data != null && !(data instanceof Boolean)) {
      throw wrongType("true or false");
    }
    return data instanceof Boolean flag && flag;
  }

  /** Returns a whole number. */
  public int asInt() {
    try {
      return asDecimal().intValueExact();
    } catch (ArithmeticException e) {
      throw wrongType("a whole number");
    }
  }

  /** Returns a number, also one that OData has sent as text. */
  public BigDecimal asDecimal() {
    try {
      return new BigDecimal(String.valueOf(data));
    } catch (NumberFormatException e) {
      throw wrongType("a number");
    }
  }

  /** Returns a list's items. Null has none. */
  public List<Value> asList() {
    if (data instanceof List<?> items) {
      return items.stream().map(Value::new).toList();
    }
    if (data != null) {
      throw wrongType("a list");
    }
    return List.of();
  }

  /** Returns a list's items as text. */
  public List<String> asStrings() {
    return asList().stream().map(Value::asString).toList();
  }

  /** Returns an object's members, in order. Null has none. */
  public Map<String, Value> asMap() {
    Map<String, Value> members = new LinkedHashMap<>();
    members().forEach((name, member) -> members.put(String.valueOf(name), new Value(member)));
    return Collections.unmodifiableMap(members);
  }

  /** Returns an object's member, which is a null value if there is none. */
  public Value get(String name) {
    return new Value(members().get(name));
  }

  private Map<?, ?> members() {
    if (data != null && !(data instanceof Map)) {
      throw wrongType("an object");
    }
    return data instanceof Map<?, ?> map ? map : Map.of();
  }

  /**
   * Compares with a Java value. Numbers are equal whatever their types, an {@link Instant} equals
   * the date it stands for, and a {@link java.util.regex.Pattern} is looked for in the value's text. Otherwise the
   * types must agree: {@code "1"} is not {@code 1}.
   */
  public boolean is(@Nullable Object expected) {
    if (expected instanceof Value other) {
      return is(other.data);
    }
    if (expected instanceof Pattern pattern) {
      return data != null
          && !isList()
          && !(data instanceof Map)
          && pattern.matcher(asString()).find();
    }
    if (expected instanceof List<?> items) {
      List<Value> own = isList() ? asList() : null;
      return own != null
          && own.size() == items.size()
          && IntStream.range(0, own.size()).allMatch(i -> own.get(i).is(items.get(i)));
    }
    if (expected instanceof Map<?, ?> map) {
      return data instanceof Map<?, ?> own && own.size() == map.size() && contains(map);
    }
    Object plain = scalar(expected);
    return (plain instanceof Number && data instanceof Number)
        ? asDecimal().compareTo(new BigDecimal(plain.toString())) == 0
        : Objects.equals(data, plain);
  }

  /** Returns whether it is an object that has at least these members. */
  boolean contains(Map<?, ?> expected) {
    return data instanceof Map<?, ?> own
        && expected.entrySet().stream()
            .allMatch(entry -> own.containsKey(entry.getKey())
                && new Value(own.get(entry.getKey())).is(entry.getValue()));
  }

  /** Returns it as plain Java: null, String, Boolean, Long, Double, List or Map. */
  public @Nullable Object asObject() {
    return data;
  }

  private IllegalStateException wrongType(String expected) {
    return new IllegalStateException(
        "Expected " + expected + ", but found " + Words.shortened(toString(), 200));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Value value && Objects.equals(data, value.data);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(data);
  }

  @Override
  public String toString() {
    return Words.literal(data);
  }
}
