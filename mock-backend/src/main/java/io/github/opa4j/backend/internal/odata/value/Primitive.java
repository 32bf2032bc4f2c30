package io.github.opa4j.backend.internal.odata.value;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The primitive types of both OData versions. */
public enum Primitive {
  STRING("String"),
  BOOLEAN("Boolean"),
  BYTE("Byte"),
  SBYTE("SByte"),
  INT16("Int16"),
  INT32("Int32"),
  INT64("Int64"),
  DECIMAL("Decimal"),
  SINGLE("Single"),
  DOUBLE("Double"),
  GUID("Guid"),
  DATE("Date"),
  DATE_TIME("DateTime"),
  DATE_TIME_OFFSET("DateTimeOffset"),
  TIME_OF_DAY("TimeOfDay"),
  DURATION("Duration"),
  BINARY("Binary"),
  STREAM("Stream"),
  /** Geography, and whatever the metadata does not declare: kept as it is written. */
  UNTYPED("Untyped");

  private final String edmName;

  Primitive(String edmName) {
    this.edmName = edmName;
  }

  /** The type of a name such as {@code Edm.Int32}; UNTYPED if there is none. */
  public static Primitive named(String name) {
    String simple = name.startsWith("Edm.") ? name.substring(4) : name;
    for (Primitive type : values()) {
      if (type.edmName.equalsIgnoreCase(simple)) {
        return type;
      }
    }
    return switch (simple) {
      case "Time" -> TIME_OF_DAY;
      case "Float" -> SINGLE;
      default -> UNTYPED;
    };
  }

  /** The type that holds a value. */
  public static Primitive of(@Nullable Object value) {
    if (value instanceof Number) {
      return value instanceof Long ? INT64 : value instanceof Double ? DOUBLE : DECIMAL;
    } else if (value instanceof String) {
      return STRING;
    } else if (value instanceof Boolean) {
      return BOOLEAN;
    } else if (value instanceof Guid) {
      return GUID;
    } else if (value instanceof LocalDate) {
      return DATE;
    } else if (value instanceof OffsetDateTime) {
      return DATE_TIME_OFFSET;
    } else if (value instanceof LocalTime) {
      return TIME_OF_DAY;
    }
    return value instanceof Duration ? DURATION : UNTYPED;
  }

  /** The name without {@code Edm.}. */
  public String edmName() {
    return edmName;
  }

  public boolean isInteger() {
    return compareTo(BYTE) >= 0 && compareTo(INT64) <= 0;
  }

  public boolean isNumber() {
    return compareTo(BYTE) >= 0 && compareTo(DOUBLE) <= 0;
  }

  public boolean isDate() {
    return this == DATE || this == DATE_TIME || this == DATE_TIME_OFFSET;
  }

  /** The value as this type holds it, or null if it is not of this type. */
  public @Nullable Object coerce(Object value) {
    return switch (this) {
      case STRING ->
        value instanceof Map || value instanceof Collection ? null : Values.text(value);
      case BOOLEAN -> value instanceof Boolean ? value : flag(Values.text(value));
      case BYTE -> Numbers.integer(value, 0, 255);
      case SBYTE -> Numbers.integer(value, Byte.MIN_VALUE, Byte.MAX_VALUE);
      case INT16 -> Numbers.integer(value, Short.MIN_VALUE, Short.MAX_VALUE);
      case INT32 -> Numbers.integer(value, Integer.MIN_VALUE, Integer.MAX_VALUE);
      case INT64 -> Numbers.integer(value, Long.MIN_VALUE, Long.MAX_VALUE);
      case DECIMAL -> Numbers.decimal(value);
      case SINGLE, DOUBLE -> Numbers.floating(value);
      case GUID -> value instanceof Guid ? value : Guid.parse(value.toString().strip());
      case DATE -> {
        OffsetDateTime time = Dates.parse(value);
        yield time == null ? null : time.toLocalDate();
      }
      case DATE_TIME, DATE_TIME_OFFSET -> Dates.parse(value);
      case TIME_OF_DAY -> Times.timeOfDay(value);
      case DURATION -> Times.duration(value);
      case BINARY -> value instanceof String || value instanceof byte[] ? Values.text(value) : null;
      case STREAM, UNTYPED -> Values.untyped(value);
    };
  }

  /** What a server stores where null is not allowed and nothing was given. */
  public @Nullable Object initialValue(OffsetDateTime now) {
    return switch (this) {
      case STRING, BINARY -> "";
      case GUID -> Guid.ZERO;
      case TIME_OF_DAY -> LocalTime.MIDNIGHT;
      case DURATION -> Duration.ZERO;
      case DATE, DATE_TIME, DATE_TIME_OFFSET -> coerce(now.toInstant());
      case STREAM, UNTYPED -> null;
      default -> coerce(0L);
    };
  }

  private static @Nullable Boolean flag(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1", "x", "yes" -> Boolean.TRUE;
      case "false", "0", "no" -> Boolean.FALSE;
      default -> null;
    };
  }
}
