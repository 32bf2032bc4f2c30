package io.github.opa4j.features.internal.steps;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares the cells of a data table with OData values, by what they mean. */
final class DataCells {
  private DataCells() {}

  /** The name may be a path into a complex value, such as {@code Address/City}. */
  static boolean has(Map<?, ?> row, String name, String cell) {
    int slash = name.indexOf('/');
    if (slash > 0) {
      return row.get(name.substring(0, slash)) instanceof Map<?, ?> inner
          && has(inner, name.substring(slash + 1), cell);
    }
    return row.containsKey(name) && means(cell, row.get(name));
  }

  private static boolean means(String cell, @Nullable Object value) {
    try {
      if (value instanceof Number) {
        return new BigDecimal(cell).compareTo(new BigDecimal(value.toString())) == 0;
      }
      if (value instanceof OffsetDateTime time) {
        return instantOf(cell).equals(time.toInstant());
      }
      if (value instanceof LocalTime time) {
        return LocalTime.parse(cell).equals(time);
      }
      return Objects.toString(value, "").equals(cell);
    } catch (NumberFormatException | DateTimeException notOfItsType) {
      return false;
    }
  }

  /** Without an offset it is UTC, and without a time midnight. */
  private static Instant instantOf(String cell) {
    String text = cell.contains("T") ? cell : cell + "T00:00";
    return text.matches(".*T[\\d:.]+")
        ? LocalDateTime.parse(text).toInstant(ZoneOffset.UTC)
        : OffsetDateTime.parse(text).toInstant();
  }

  /** An empty cell is null. The backend reads the others by their declared types. */
  static Map<String, @Nullable Object> values(Map<String, String> cells) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    cells.forEach((name, cell) -> values.put(name, cell.isEmpty() ? null : cell));
    return values;
  }
}
