package io.github.opa4j.backend.internal.odata.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the metadata says about a primitive value beside its type.
 *
 * @param maxLength {@link Integer#MAX_VALUE} if there is no limit
 * @param precision {@link #ABSENT} if there is no limit
 * @param scale a number of digits, {@link #ABSENT} or {@link #VARIABLE}
 * @param exact whether a client counts on the precision of times, and takes an absent scale for 0
 */
public record Facets(
    int maxLength, int precision, int scale, boolean exact, Facets.Meaning meaning) {
  public static final int ABSENT = -1;
  public static final int VARIABLE = -2;
  public static final Facets NONE =
      new Facets(Integer.MAX_VALUE, ABSENT, ABSENT, false, Meaning.PLAIN);

  /** What annotations say that a value is. */
  public enum Meaning {
    PLAIN,
    DIGITS,
    /** A V2 DateTime that stands for a day. */
    DAY,
    CURRENCY,
    UNIT
  }

  /** A value that the backend makes up, cut to these facets. */
  public @Nullable Object fit(@Nullable Object value) {
    if (value instanceof String text && text.length() > maxLength) {
      return text.substring(0, maxLength);
    }
    return value instanceof OffsetDateTime time && meaning == Meaning.DAY
        ? time.truncatedTo(ChronoUnit.DAYS)
        : cutFraction(value);
  }

  /** A time or duration with no more decimals than the precision; any other value as it is. */
  @SuppressWarnings({"JavaLocalTimeGetNano", "JavaDurationGetSecondsGetNano"})
  public @Nullable Object cutFraction(@Nullable Object value) {
    if (value instanceof OffsetDateTime time) {
      return time.minusNanos(time.getNano() % tick().toNanos());
    } else if (value instanceof LocalTime time) {
      return time.minusNanos(time.getNano() % tick().toNanos());
    }
    return value instanceof Duration span
        ? span.minusNanos(span.getNano() % tick().toNanos())
        : value;
  }

  /** The least difference between two times. */
  public Duration tick() {
    return Duration.ofNanos(
        precision < 0 || precision > 9 ? 1 : (long) Math.pow(10, 9 - precision));
  }

  /** Whether a decimal has too many digits after its point. */
  public boolean exceedsScale(BigDecimal number) {
    return scale >= 0 && number.scale() > scale && number.stripTrailingZeros().scale() > scale;
  }

  /** Whether a decimal has too many digits in all, counting those that the scale reserves. */
  public boolean exceedsPrecision(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    int whole = Math.max(0, bare.precision() - bare.scale());
    return precision > 0
        && number.signum() != 0
        && whole + Math.max(0, scale >= 0 ? scale : bare.scale()) > precision;
  }
}
