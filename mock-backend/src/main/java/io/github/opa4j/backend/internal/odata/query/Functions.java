package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static io.github.opa4j.backend.internal.odata.error.Errors.unsupported;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.error.Limits;
import io.github.opa4j.backend.internal.odata.value.Dates;
import io.github.opa4j.backend.internal.odata.value.Numbers;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Compiles the built-in functions. Each yields null if an argument is null. */
final class Functions {
  private final String name;
  private final List<Term> arguments;

  private Functions(String name, List<Term> arguments) {
    this.name = name;
    this.arguments = arguments;
  }

  static Term compile(String name, List<Term> arguments, Context context) {
    Functions f = new Functions(name, arguments);
    return switch (name) {
      case "contains" -> f.texts(Primitive.BOOLEAN, String::contains);
      case "substringof" -> f.texts(Primitive.BOOLEAN, (part, whole) -> whole.contains(part));
      case "startswith" -> f.texts(Primitive.BOOLEAN, String::startsWith);
      case "endswith" -> f.texts(Primitive.BOOLEAN, String::endsWith);
      case "indexof" -> f.texts(Primitive.INT32, (whole, part) -> (long) whole.indexOf(part));
      case "concat" ->
        f.texts(Primitive.STRING, (a, b) -> bounded(a.length() + b.length()) ? a + b : a);
      case "matchespattern" -> f.texts(Primitive.BOOLEAN, new Patterns(context.budget())::finds);
      case "length" -> f.text(Primitive.INT32, text -> (long) text.length());
      case "tolower" -> f.text(Primitive.STRING, text -> text.toLowerCase(Locale.ROOT));
      case "toupper" -> f.text(Primitive.STRING, text -> text.toUpperCase(Locale.ROOT));
      case "trim" -> f.text(Primitive.STRING, String::strip);
      case "substring" -> f.substring();
      case "replace" -> f.replace();
      case "year" -> f.date(Primitive.INT32, time -> (long) time.getYear());
      case "month" -> f.date(Primitive.INT32, time -> (long) time.getMonthValue());
      case "day" -> f.date(Primitive.INT32, time -> (long) time.getDayOfMonth());
      case "date" -> f.date(Primitive.DATE, OffsetDateTime::toLocalDate);
      case "totaloffsetminutes" ->
        f.date(Primitive.INT32, time -> time.getOffset().getTotalSeconds() / 60L);
      case "time" -> f.time(Primitive.TIME_OF_DAY, time -> time);
      case "hour" -> f.time(Primitive.INT32, time -> (long) time.getHour());
      case "minute" -> f.time(Primitive.INT32, time -> (long) time.getMinute());
      case "second" -> f.time(Primitive.INT32, time -> (long) time.getSecond());
      case "fractionalseconds" ->
        f.time(
            Primitive.DECIMAL, time -> BigDecimal.valueOf(time.get(ChronoField.NANO_OF_SECOND), 9));
      case "totalseconds" -> f.totalSeconds();
      case "now" -> f.constant(context.snapshot().now());
      case "mindatetime" -> f.constant(OffsetDateTime.parse("0001-01-01T00:00:00Z"));
      case "maxdatetime" -> f.constant(OffsetDateTime.parse("9999-12-31T23:59:59.999999999Z"));
      case "round" -> f.number(number -> number.setScale(0, RoundingMode.HALF_UP));
      case "floor" -> f.number(number -> number.setScale(0, RoundingMode.FLOOR));
      case "ceiling" -> f.number(number -> number.setScale(0, RoundingMode.CEILING));
      case "-" -> Arithmetic.compile("sub", Term.constant(f.zero()), arguments.get(0));
      case "hassubset", "hassubsequence", "isdefined", "aggregate" ->
        throw unsupported("the function " + name);
      default -> throw badRequest("OData has no function " + Errors.quote(name));
    };
  }

  private Object zero() {
    return arguments.get(0).type().primitive() == Primitive.DURATION ? Duration.ZERO : (Object) 0L;
  }

  private Term constant(Object value) {
    count(0, 0);
    return Term.constant(value);
  }

  private Term text(Primitive type, Function<String, Object> function) {
    count(1, 1);
    Term text = string(0);
    return Term.of(
        type, item -> text.on(item) instanceof String value ? function.apply(value) : null);
  }

  private Term texts(Primitive type, BiFunction<String, String, Object> function) {
    count(2, 2);
    Term first = string(0);
    Term second = string(1);
    return Term.of(
        type,
        item -> first.on(item) instanceof String a && second.on(item) instanceof String b
            ? function.apply(a, b)
            : null);
  }

  private Term substring() {
    count(2, 3);
    Term text = string(0);
    Term from = arguments.get(1).require(Primitive::isInteger, "a whole number", name);
    Term length = arguments.size() == 2
        ? Term.constant((long) Integer.MAX_VALUE)
        : arguments.get(2).require(Primitive::isInteger, "a whole number", name);
    return Term.of(Primitive.STRING, item -> {
      if (text.on(item) instanceof String value
          && from.on(item) instanceof Number a
          && length.on(item) instanceof Number b) {
        int start = clamp(a, value.length());
        return value.substring(start, start + clamp(b, value.length() - start));
      }
      return null;
    });
  }

  private Term replace() {
    count(3, 3);
    Term text = string(0);
    Term find = string(1);
    Term with = string(2);
    return Term.of(Primitive.STRING, item -> {
      if (text.on(item) instanceof String value
          && find.on(item) instanceof String a
          && with.on(item) instanceof String b) {
        return !a.isEmpty() && bounded((long) value.length() / a.length() * b.length())
            ? value.replace(a, b)
            : value;
      }
      return null;
    });
  }

  private Term date(Primitive type, Function<OffsetDateTime, Object> part) {
    count(1, 1);
    Term date = arguments.get(0).require(Primitive::isDate, "a date", name);
    return Term.of(type, item -> {
      Object value = date.on(item);
      OffsetDateTime time = value == null ? null : Dates.parse(value);
      return time == null ? null : part.apply(time);
    });
  }

  private Term time(Primitive type, Function<LocalTime, Object> part) {
    count(1, 1);
    if (arguments.get(0).type().primitive() != Primitive.TIME_OF_DAY) {
      return date(type, time -> part.apply(time.toLocalTime()));
    }
    return Term.of(
        type,
        item -> arguments.get(0).on(item) instanceof LocalTime time ? part.apply(time) : null);
  }

  private Term totalSeconds() {
    count(1, 1);
    Term duration =
        arguments.get(0).require(type -> type == Primitive.DURATION, "a duration", name);
    return Term.of(
        Primitive.DECIMAL,
        item -> duration.on(item) instanceof Duration value
            ? BigDecimal.valueOf(value.toSeconds()).add(BigDecimal.valueOf(value.toNanosPart(), 9))
            : null);
  }

  private Term number(UnaryOperator<BigDecimal> function) {
    count(1, 1);
    Term number = arguments.get(0).require(Primitive::isNumber, "a number", name);
    return Term.of(Primitive.DECIMAL, item -> {
      Object value = number.on(item);
      BigDecimal decimal = value == null ? null : Numbers.decimal(value);
      return decimal == null ? null : function.apply(decimal);
    });
  }

  /** An undeclared property may hold a number, and still be searched as text. */
  private Term string(int index) {
    Term term = arguments.get(index).require(type -> type == Primitive.STRING, "a string", name);
    if (!term.type().isUntyped()) {
      return term;
    }
    return Term.of(Primitive.STRING, item -> {
      Object value = term.on(item);
      return value == null ? null : Primitive.STRING.coerce(value);
    });
  }

  private void count(int min, int max) {
    if (arguments.size() < min || arguments.size() > max) {
      throw badRequest(name + " takes " + min + (max > min ? " or " + max : "")
          + (max == 1 ? " argument" : " arguments") + ", not " + arguments.size());
    }
  }

  private static int clamp(Number number, int max) {
    return (int) Math.max(0, Math.min(max, number.doubleValue()));
  }

  private static boolean bounded(long length) {
    if (length > Limits.COMPUTED_LENGTH) {
      throw badRequest("A computed string is longer than the limit of " + Limits.COMPUTED_LENGTH
          + " characters");
    }
    return true;
  }
}
