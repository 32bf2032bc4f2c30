package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;

import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.value.Dates;
import io.github.opa4j.backend.internal.odata.value.Numbers;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles the arithmetic operators, for numbers, dates and durations. */
final class Arithmetic {
  private Arithmetic() {}

  static Term compile(String operator, Term left, Term right) {
    Primitive type = resultType(operator, left, right);
    boolean whole = type.isInteger();
    return Term.of(type, item -> {
      Object a = left.on(item);
      Object b = right.on(item);
      try {
        if (a instanceof Number x && b instanceof Number y) {
          return numbers(operator, x, y, whole);
        }
        return a == null || b == null ? null : times(operator, a, b);
      } catch (ArithmeticException | DateTimeException e) {
        throw badRequest(
            Errors.quote(a) + " " + operator + " " + Errors.quote(b) + " has no result");
      }
    });
  }

  static Number add(Number a, Number b) {
    return numbers("add", a, b, a instanceof Long && b instanceof Long);
  }

  static Number divide(Number a, long count) {
    return numbers("divby", a, count, false);
  }

  private static Primitive resultType(String operator, Term left, Term right) {
    Primitive a = left.type().primitive();
    Primitive b = right.type().primitive();
    boolean additive = operator.equals("add") || operator.equals("sub");
    if (left.type().isScalar() && right.type().isScalar()) {
      if (a == Primitive.UNTYPED || b == Primitive.UNTYPED) {
        return Primitive.UNTYPED;
      } else if (a.isNumber() && b.isNumber()) {
        Primitive widest = Collections.max(List.of(a, b, Primitive.INT32));
        return operator.equals("divby") && widest.isInteger() ? Primitive.DECIMAL : widest;
      } else if (additive && b == Primitive.DURATION && (a.isDate() || a == b)) {
        return a;
      } else if (operator.equals("sub") && a.isDate() && b.isDate()) {
        return Primitive.DURATION;
      }
    }
    throw badRequest(operator + " cannot combine " + left.type() + " and " + right.type());
  }

  private static Number numbers(String operator, Number a, Number b, boolean whole) {
    if (a instanceof Double || b instanceof Double) {
      double x = a.doubleValue();
      double y = b.doubleValue();
      return switch (operator) {
        case "add" -> x + y;
        case "sub" -> x - y;
        case "mul" -> x * y;
        case "mod" -> x % y;
        default -> x / y;
      };
    }
    BigDecimal x = Numbers.exact(a);
    BigDecimal y = Numbers.exact(b);
    BigDecimal result = switch (operator) {
      case "add" -> x.add(y, MathContext.DECIMAL128);
      case "sub" -> x.subtract(y, MathContext.DECIMAL128);
      case "mul" -> x.multiply(y, MathContext.DECIMAL128);
      case "mod" -> x.remainder(y);
      default -> whole ? x.divide(y, 0, RoundingMode.DOWN) : x.divide(y, MathContext.DECIMAL128);
    };
    if (Math.abs(result.scale()) > 2000) {
      throw new ArithmeticException();
    }
    return whole && result.scale() == 0 && result.precision() < 19
        ? (Number) result.longValue()
        : result;
  }

  private static @Nullable Object times(String operator, Object a, Object b) {
    OffsetDateTime start = a instanceof Number ? null : Dates.parse(a);
    if (!operator.equals("add") && !operator.equals("sub")) {
      return null;
    } else if (b instanceof Duration duration) {
      Duration signed = operator.equals("sub") ? duration.negated() : duration;
      if (start == null) {
        return a instanceof Duration first ? first.plus(signed) : null;
      }
      return a instanceof LocalDate ? start.plus(signed).toLocalDate() : start.plus(signed);
    }
    OffsetDateTime other = b instanceof Number ? null : Dates.parse(b);
    return start == null || other == null || operator.equals("add")
        ? null
        : Duration.between(other, start);
  }
}
