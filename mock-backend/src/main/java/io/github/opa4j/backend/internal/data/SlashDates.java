package io.github.opa4j.backend.internal.data;

import io.github.opa4j.backend.internal.odata.model.StructType;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates such as 05/11/2023, whose order of day and month only the rest of their column can tell. */
final class SlashDates {
  private static final Pattern DATE = Pattern.compile("(\\d{1,2})/(\\d{1,2})/(\\d{4})\\b(.*)");

  private SlashDates() {}

  /** Rewrites each column of dates year first, if its values allow just one order. */
  @SuppressWarnings("unchecked")
  static void resolve(List<Map<String, ?>> rows, StructType type) {
    type.properties().stream()
        .filter(property -> property.type().primitive().isDate())
        .forEach(property -> resolve(
            rows.stream()
                .filter(
                    row -> row.get(property.name()) instanceof String text && text.indexOf('/') > 0)
                .map(row -> (Map<String, @Nullable Object>) row)
                .toList(),
            property.name()));
  }

  private static void resolve(List<Map<String, @Nullable Object>> rows, String column) {
    boolean dayFirst = exceedsMonths(rows, column, 1);
    if (dayFirst == exceedsMonths(rows, column, 2)) {
      return;
    }
    for (Map<String, @Nullable Object> row : rows) {
      Matcher date = DATE.matcher(String.valueOf(row.get(column)));
      if (date.matches()) {
        String month = date.group(dayFirst ? 2 : 1);
        String day = date.group(dayFirst ? 1 : 2);
        row.put(column, date.group(3) + "-" + padded(month) + "-" + padded(day) + date.group(4));
      }
    }
  }

  private static boolean exceedsMonths(
      List<Map<String, @Nullable Object>> rows, String column, int part) {
    return rows.stream()
        .map(row -> DATE.matcher(String.valueOf(row.get(column))))
        .anyMatch(date -> date.matches() && Integer.parseInt(date.group(part)) > 12);
  }

  private static String padded(String number) {
    return number.length() == 1 ? "0" + number : number;
  }
}
