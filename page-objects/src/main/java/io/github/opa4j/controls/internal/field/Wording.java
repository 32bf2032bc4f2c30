package io.github.opa4j.controls.internal.field;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.stream.Collectors;

/** Puts values into the texts that adapters take and messages show. */
public final class Wording {
  public static final String RANGE_SEPARATOR = " - ";

  private Wording() {}

  /** Returns a number without exponent or trailing zeros. */
  public static String plain(Number number) {
    return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
  }

  /** Returns a local date or time as ISO 8601 text, cut to the second. */
  public static String plain(Temporal value) {
    if (value instanceof LocalDateTime dateTime) {
      return dateTime.truncatedTo(ChronoUnit.SECONDS).toString();
    }
    if (value instanceof LocalTime time) {
      return time.truncatedTo(ChronoUnit.SECONDS).toString();
    }
    if (value instanceof LocalDate) {
      return value.toString();
    }
    throw new IllegalArgumentException(
        "A field shows a LocalDate, LocalDateTime or LocalTime, and cannot take this "
            + value.getClass().getSimpleName());
  }

  /** Returns the text that a field takes for a Java value. */
  public static String entered(Object value) {
    if (value instanceof List<?> values) {
      return values.stream().map(Wording::entered).collect(Collectors.joining(", "));
    }
    if (value instanceof Number number) {
      return plain(number);
    }
    return value instanceof Temporal moment ? plain(moment) : value.toString();
  }

  /** Joins the two ends of a range. */
  public static String range(Object from, Object to) {
    return from + RANGE_SEPARATOR + to;
  }
}
