package io.github.opa4j.backend.internal.odata;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Builds random rows and expressions, each expression together with plain Java that computes its
 * value for a row. The Java shares no code with the engine.
 */
final class RandomExpressions {
  private static final List<String> NAMES =
      List.of("", "a", "A", "ab", "b a", "it's", "Ä", "a and b", "50%", "(x)");
  private static final List<String> OPERATORS = List.of("eq", "ne", "gt", "ge", "lt", "le");
  private static final int OR = 1;
  private static final int AND = 2;
  private static final int COMPARISON = 3;
  private static final int SUM = 4;
  private static final int PRODUCT = 5;
  private static final int ATOM = 6;

  private final Choices random;
  private final boolean v2;

  RandomExpressions(Choices random, boolean v2) {
    this.random = random;
    this.v2 = v2;
  }

  /** Query text, how tightly it binds, and its meaning. Null is unknown. */
  record Node<T>(String text, int binding, Function<Map<String, Object>, T> value) {
    String within(int outer) {
      return binding < outer ? "(" + text + ")" : text;
    }
  }

  Map<String, Object> row(int id) {
    Map<String, Object> row = new HashMap<>(Map.of(
        "Name",
        random.pick(NAMES),
        "Count",
        BigDecimal.valueOf(random.nextInt(11) - 5),
        "Price",
        price(),
        "Flag",
        random.nextBoolean(),
        "Day",
        day()));
    Stream.of("Name", "Count", "Price", "Flag", "Day")
        .filter(name -> random.nextInt(7) == 6)
        .forEach(name -> row.put(name, null));
    row.put("ID", id);
    return row;
  }

  Node<Boolean> condition(int depth) {
    return switch (random.nextInt(depth == 0 ? 6 : 12)) {
      case 0 -> comparison(number(2), number(1));
      case 1 -> comparison(text(2), text(0));
      case 2 -> {
        LocalDate day = day();
        yield comparison(
            property("Day", LocalDate.class),
            new Node<>(v2 ? "datetime'" + day + "T00:00:00'" : day.toString(), ATOM, row -> day));
      }
      case 3 -> comparison(number(1), new Node<>("null", ATOM, row -> null));
      case 4 -> property("Flag", Boolean.class);
      case 5 ->
        switch (random.nextInt(3)) {
          case 0 -> call("startswith", text(1), text(0), String::startsWith);
          case 1 -> call("endswith", text(1), text(0), String::endsWith);
          default ->
            v2
                ? call("substringof", text(0), text(1), (part, whole) -> whole.contains(part))
                : call("contains", text(1), text(0), String::contains);
        };
      case 6, 7 -> {
        Node<Boolean> operand = condition(depth - 1);
        yield new Node<>(
            "not " + operand.within(ATOM),
            PRODUCT,
            operand.value().andThen(value -> value == null ? null : !value));
      }
      default -> junction(random.nextBoolean(), condition(depth - 1), condition(depth - 1));
    };
  }

  private static Node<Boolean> junction(boolean and, Node<Boolean> a, Node<Boolean> b) {
    int binding = and ? AND : OR;
    return new Node<>(
        a.within(binding) + (and ? " and " : " or ") + b.within(binding), binding, row -> {
          List<Boolean> both = Arrays.asList(a.value().apply(row), b.value().apply(row));
          if (both.contains(!and)) {
            return !and;
          }
          return both.contains(null) ? null : and;
        });
  }

  private <T extends Comparable<? super T>> Node<Boolean> comparison(
      Node<T> first, Node<T> second) {
    String operator = random.pick(OPERATORS);
    boolean swap = random.nextBoolean();
    Node<T> a = swap ? second : first;
    Node<T> b = swap ? first : second;
    return new Node<>(a.within(SUM) + " " + operator + " " + b.within(SUM), COMPARISON, row -> {
      T x = a.value().apply(row);
      T y = b.value().apply(row);
      if ((x == null) != (y == null)) {
        return operator.equals("ne");
      }
      int sign = x == null ? 0 : x.compareTo(y);
      return (sign < 0 ? "ne lt le" : sign > 0 ? "ne gt ge" : "eq ge le").contains(operator);
    });
  }

  Node<BigDecimal> number(int depth) {
    return switch (random.nextInt(depth == 0 ? 4 : 13)) {
      case 0, 1 -> property(random.nextBoolean() ? "Count" : "Price", BigDecimal.class);
      case 2 -> whole(random.nextInt(9) - 4);
      case 3 -> {
        BigDecimal price = price();
        yield new Node<>(price + (v2 ? "m" : ""), ATOM, row -> price);
      }
      case 4 -> operator("add", SUM, number(depth - 1), number(depth - 1), BigDecimal::add);
      case 5 -> operator("sub", SUM, number(depth - 1), number(depth - 1), BigDecimal::subtract);
      case 6 ->
        operator("mul", PRODUCT, number(depth - 1), number(depth - 1), BigDecimal::multiply);
      case 7 ->
        operator(
            "div",
            PRODUCT,
            property("Count", BigDecimal.class),
            whole(2),
            (a, b) -> BigDecimal.valueOf(a.intValue() / b.intValue()));
      case 8 ->
        operator(
            "mod",
            PRODUCT,
            property("Count", BigDecimal.class),
            whole(3),
            (a, b) -> BigDecimal.valueOf(a.intValue() % b.intValue()));
      case 9 -> call("length", text(depth - 1), text -> BigDecimal.valueOf(text.length()));
      case 10 ->
        call(
            "indexof",
            text(depth - 1),
            text(0),
            (whole, part) -> BigDecimal.valueOf(whole.indexOf(part)));
      case 11 ->
        call(
            "month",
            property("Day", LocalDate.class),
            day -> BigDecimal.valueOf(day.getMonthValue()));
      default ->
        random.nextBoolean()
            ? call(
                "floor",
                number(depth - 1),
                value -> BigDecimal.valueOf(Math.floor(value.doubleValue())))
            : call(
                "round",
                number(depth - 1),
                value ->
                    BigDecimal.valueOf(value.signum() * Math.round(value.abs().doubleValue())));
    };
  }

  Node<String> text(int depth) {
    String name = random.pick(NAMES);
    return switch (random.nextInt(depth == 0 ? 2 : 6)) {
      case 0 -> new Node<>("'" + name.replace("'", "''") + "'", ATOM, row -> name);
      case 1, 2 -> property("Name", String.class);
      case 3 -> call("toupper", text(depth - 1), text -> text.toUpperCase(Locale.ROOT));
      case 4 -> call("concat", text(depth - 1), text(depth - 1), String::concat);
      default ->
        call(
            "substring",
            text(depth - 1),
            whole(1),
            (text, from) -> text.isEmpty() ? "" : text.substring(1));
    };
  }

  private static Node<BigDecimal> whole(int number) {
    return new Node<>(Integer.toString(number), ATOM, row -> BigDecimal.valueOf(number));
  }

  static <T> Node<T> property(String name, Class<T> type) {
    return new Node<>(name, ATOM, row -> type.cast(row.get(name)));
  }

  private static Node<BigDecimal> operator(
      String name,
      int binding,
      Node<BigDecimal> a,
      Node<BigDecimal> b,
      BinaryOperator<BigDecimal> meaning) {
    return new Node<>(
        a.within(binding) + " " + name + " " + b.within(binding + 1),
        binding,
        call(name, a, b, meaning).value());
  }

  private static <A, T> Node<T> call(String name, Node<A> a, Function<A, T> meaning) {
    return new Node<>(
        name + "(" + a.text() + ")",
        ATOM,
        a.value().andThen(value -> value == null ? null : meaning.apply(value)));
  }

  private static <A, B, T> Node<T> call(
      String name, Node<A> a, Node<B> b, BiFunction<A, B, T> meaning) {
    return new Node<>(name + "(" + a.text() + "," + b.text() + ")", ATOM, row -> {
      A x = a.value().apply(row);
      B y = b.value().apply(row);
      return x == null || y == null ? null : meaning.apply(x, y);
    });
  }

  private BigDecimal price() {
    return BigDecimal.valueOf(25L * (random.nextInt(33) - 16), 2);
  }

  private LocalDate day() {
    return LocalDate.of(2023, 12, 1).plusDays(10L * random.nextInt(12));
  }
}
