package io.github.opa4j.backend.internal.odata.query;

import static io.github.opa4j.backend.internal.odata.error.Errors.badRequest;
import static java.util.Objects.requireNonNull;

import io.github.opa4j.backend.ODataException;
import io.github.opa4j.backend.internal.odata.error.Errors;
import io.github.opa4j.backend.internal.odata.model.EnumType;
import io.github.opa4j.backend.internal.odata.model.TypeRef;
import io.github.opa4j.backend.internal.odata.value.Guid;
import io.github.opa4j.backend.internal.odata.value.Literals;
import io.github.opa4j.backend.internal.odata.value.Primitive;
import io.github.opa4j.backend.internal.odata.value.Values;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Compiles the comparison operators. */
final class Comparisons {
  private static final Map<String, IntPredicate> TESTS = Map.of(
      "eq", order -> order == 0,
      "ne", order -> order != 0,
      "gt", order -> order > 0,
      "ge", order -> order >= 0,
      "lt", order -> order < 0 && order != Values.INCOMPARABLE,
      "le", order -> order <= 0 && order != Values.INCOMPARABLE);
  private static final Map<String, String> MIRRORED =
      Map.of("gt", "lt", "ge", "le", "lt", "gt", "le", "ge");

  private Comparisons() {}

  static boolean handles(String operator) {
    return TESTS.containsKey(operator) || operator.equals("has");
  }

  /** The literal is read as the type of the other side, once. */
  static Term withLiteral(
      String operator, Term term, @Nullable Object literal, boolean literalFirst) {
    String mirrored = literalFirst ? MIRRORED.getOrDefault(operator, operator) : operator;
    TypeRef type = term.type();
    if (literal == null && !type.collection() && !operator.equals("has")) {
      return test(mirrored, term, Term.constant(null));
    } else if (literal == null || !type.isScalar()) {
      throw mismatch(type, literal == null ? "null" : Errors.quote(Values.text(literal)));
    }
    Object value = literal;
    if (type.enumType() != null) {
      value = type.enumType().coerce(literal);
    } else if (!areComparable(type.primitive(), Primitive.of(literal))) {
      // Servers forgive a quoted number or date, and a bare GUID for a string, but not a bare
      // number for one.
      boolean convertible = literal instanceof String || literal instanceof Guid;
      value = convertible
          ? (type.primitive().isNumber() ? Primitive.DECIMAL : type.primitive()).coerce(literal)
          : null;
      value = value == null && type.primitive() == Primitive.GUID ? Values.text(literal) : value;
    } else if (type.primitive() == Primitive.DECIMAL && literal instanceof Long whole) {
      value = BigDecimal.valueOf(whole);
    }
    if (value == null) {
      throw mismatch(type, Literals.format(literal));
    }
    return test(mirrored, term, Term.constant(value));
  }

  static Term compile(String operator, Term left, Term right) {
    boolean scalars = left.type().isScalar() && right.type().isScalar();
    if (!scalars || !areComparable(left.type().primitive(), right.type().primitive())) {
      throw mismatch(left.type(), right.type().toString());
    }
    return test(operator, left, right);
  }

  /** An enum's number, by which its members are ordered; any other term as it is. */
  static Term ordinal(Term term, @Nullable EnumType type) {
    if (type == null) {
      return term;
    }
    return Term.of(Primitive.INT64, item -> {
      Object value = term.on(item);
      return value == null ? null : type.number(value);
    });
  }

  private static Term test(String operator, Term first, Term second) {
    EnumType enumType = first.type().enumType();
    Term left = ordinal(first, enumType);
    Term right = ordinal(second, enumType);
    if (operator.equals("has")) {
      if (enumType == null) {
        throw badRequest("has needs an enum, not " + first.type());
      }
      return Term.of(
          Primitive.BOOLEAN,
          item -> left.on(item) instanceof Long all && right.on(item) instanceof Long some
              ? (all & some) == some
              : null);
    }
    IntPredicate test = requireNonNull(TESTS.get(operator));
    return Term.of(Primitive.BOOLEAN, item -> {
      Object a = left.on(item);
      Object b = right.on(item);
      if (a == null || b == null) {
        return test.test(a == null && b == null ? 0 : Values.INCOMPARABLE);
      }
      return test.test(Values.compare(a, b));
    });
  }

  private static boolean areComparable(Primitive a, Primitive b) {
    return a == b
        || a == Primitive.UNTYPED
        || b == Primitive.UNTYPED
        || (a.isNumber() && b.isNumber())
        || (a.isDate() && b.isDate());
  }

  private static ODataException mismatch(TypeRef type, String other) {
    return badRequest(type + " cannot be compared with " + other);
  }
}
