package io.github.opa4j.backend.internal.odata.value;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Order, equality and text of stored values, which may be of any type where data is sloppy. */
public final class Values {
  /** What {@link #compare} gives for values of types that have no common order. */
  public static final int INCOMPARABLE = Integer.MIN_VALUE;

  private Values() {}

  /** A total order for sorting: null first, then by value; strings by UTF-16 code unit. */
  public static int order(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return a == null ? (b == null ? 0 : -1) : 1;
    }
    int order = compareAlike(a, b);
    if (order != INCOMPARABLE) {
      return order;
    }
    order = Primitive.of(a).compareTo(Primitive.of(b));
    return order != 0 ? order : a.toString().compareTo(b.toString());
  }

  /** Compares for a filter, where text beside a typed value is read as that type. */
  public static int compare(Object a, Object b) {
    int order = compareAlike(a, b);
    if (order != INCOMPARABLE) {
      return order;
    }
    Object x = a instanceof String ? readLike(b, a) : a;
    Object y = b instanceof String ? readLike(a, b) : b;
    return x == null || y == null ? INCOMPARABLE : compareAlike(x, y);
  }

  public static boolean equal(@Nullable Object a, @Nullable Object b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    return a.equals(b) || compare(a, b) == 0;
  }

  /** Text that is the same for equal values, whatever their types: the key of indexes and groups. */
  public static String identity(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    } else if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros().toPlainString();
    } else if (value instanceof Guid guid) {
      return guid.lowerCase();
    } else if (value instanceof OffsetDateTime || value instanceof LocalDate) {
      return instant(value).toString();
    }
    return value == null ? "\0" : text(value);
  }

  /** The value as V4 spells it, without quotes. */
  public static String text(Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof Double number) {
      return Numbers.text(number);
    } else if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time);
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    } else if (value instanceof Duration duration && duration.isNegative()) {
      return "-" + duration.negated();
    } else if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    }
    return value.toString();
  }

  /** A value with no declared type, from JSON or from Java code, as the store holds it. */
  public static @Nullable Object untyped(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    } else if (value instanceof Number) {
      BigDecimal number = Numbers.decimal(value);
      return number == null ? value.toString() : number;
    } else if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> copy = new LinkedHashMap<>();
      map.forEach((name, item) -> copy.put(String.valueOf(name), untyped(item)));
      return copy;
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Values::untyped).toList();
    } else if (Primitive.of(value) != Primitive.UNTYPED) {
      return value;
    }
    OffsetDateTime time = Dates.parse(value);
    return time == null ? text(value) : time;
  }

  private static @Nullable Object readLike(Object model, Object text) {
    Primitive type = Primitive.of(model);
    if (type.isNumber()) {
      return Numbers.decimal(text);
    }
    return type.isDate() ? Dates.parse(text) : type.coerce(text);
  }

  private static int compareAlike(Object a, Object b) {
    if (a instanceof String x) {
      return b instanceof String y ? x.compareTo(y) : INCOMPARABLE;
    } else if (a instanceof Number x) {
      return b instanceof Number y ? Numbers.compare(x, y) : INCOMPARABLE;
    } else if (a instanceof Boolean x && b instanceof Boolean y) {
      return x.compareTo(y);
    } else if (a instanceof LocalDate x && b instanceof LocalDate y) {
      return x.compareTo(y);
    } else if (a instanceof OffsetDateTime x && b instanceof OffsetDateTime y) {
      return OffsetDateTime.timeLineOrder().compare(x, y);
    } else if (a instanceof Guid x && b instanceof Guid y) {
      return x.compareTo(y);
    } else if (a instanceof LocalTime x && b instanceof LocalTime y) {
      return x.compareTo(y);
    } else if (a instanceof Duration x && b instanceof Duration y) {
      return x.compareTo(y);
    } else if (Primitive.of(a).isDate() && Primitive.of(b).isDate()) {
      return instant(a).compareTo(instant(b));
    }
    return INCOMPARABLE;
  }

  private static Instant instant(Object date) {
    return date instanceof LocalDate day
        ? day.atStartOfDay().toInstant(ZoneOffset.UTC)
        : ((OffsetDateTime) date).toInstant();
  }
}
