package io.github.opa4j.backend.internal.odata.value;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and compares numbers, which are held as Long, BigDecimal or Double. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d{1,400}\\.?\\d{0,400}|\\.\\d{1,400})(?:[eE][+-]?\\d{1,3})?");
  // "1,234" is left out: it is a thousand in English and about one in German.
  private static final Pattern DECIMAL_COMMA = Pattern.compile(
      "[+-]?(?:\\d{1,40},(?:\\d{1,2}|\\d{4,40})|(?:0|\\d{4,40}),\\d{3}|\\d{1,3}(?:\\.\\d{3}){1,12},\\d{1,40})");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?\\d{1,3}(?:(?:,\\d{3}){1,12}\\.\\d{1,40}|(?:,\\d{3}){2,12})");

  private Numbers() {}

  /** The number that a value is or spells, or null. */
  public static @Nullable BigDecimal decimal(Object value) {
    if (value instanceof BigDecimal number) {
      return number;
    } else if (value instanceof Long || value instanceof Integer) {
      return BigDecimal.valueOf(((Number) value).longValue());
    } else if (!(value instanceof String || value instanceof Number)) {
      return null;
    }
    String text = value.toString().strip();
    if (NUMBER.matcher(text).matches()) {
      return new BigDecimal(text);
    } else if (DECIMAL_COMMA.matcher(text).matches()) {
      return new BigDecimal(text.replace(".", "").replace(',', '.'));
    }
    return GROUPED.matcher(text).matches() ? new BigDecimal(text.replace(",", "")) : null;
  }

  static @Nullable Long integer(Object value, long min, long max) {
    BigDecimal number = decimal(value);
    try {
      Long exact = number == null ? null : number.longValueExact();
      return exact == null || exact < min || exact > max ? null : exact;
    } catch (ArithmeticException e) {
      return null;
    }
  }

  static @Nullable Double floating(Object value) {
    if (value instanceof Double number) {
      return number;
    } else if (value.equals("NaN")) {
      return Double.NaN;
    } else if (value.equals("INF") || value.equals("-INF")) {
      return value.equals("INF") ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    BigDecimal number = decimal(value);
    return number == null ? null : number.doubleValue();
  }

  /** For a number that is not a Double. */
  public static BigDecimal exact(Number number) {
    return number instanceof BigDecimal decimal ? decimal : BigDecimal.valueOf(number.longValue());
  }

  static int compare(Number a, Number b) {
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    } else if (a instanceof Double || b instanceof Double) {
      // Adding zero makes -0.0 equal 0.0.
      return Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
    }
    return exact(a).compareTo(exact(b));
  }

  static String text(double number) {
    if (Double.isFinite(number)) {
      BigDecimal shortest = BigDecimal.valueOf(number).stripTrailingZeros();
      return Math.abs(shortest.scale()) < 20 ? shortest.toPlainString() : Double.toString(number);
    }
    return Double.isNaN(number) ? "NaN" : number > 0 ? "INF" : "-INF";
  }
}
