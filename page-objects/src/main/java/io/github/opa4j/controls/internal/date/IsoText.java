package io.github.opa4j.controls.internal.date;

import io.github.opa4j.controls.internal.field.Wording;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.Stream;

/** Reads a date, a time, both, or a range of dates from ISO 8601 text. */
public final class IsoText {
  private IsoText() {}

  /**
   * Returns the year, month, day, hour, minute and second of each moment, with -1 for those that the
   * text does not give. Other text has no moments.
   */
  public static List<List<Integer>> parse(String text) {
    try {
      return Stream.of(text.strip().split(Wording.RANGE_SEPARATOR, 2))
          .map(IsoText::moment)
          .toList();
    } catch (DateTimeParseException meantAsTyped) {
      return List.of();
    }
  }

  private static List<Integer> moment(String text) {
    String[] halves = text.split("T", 2);
    boolean timeOnly = halves.length == 1 && text.contains(":");
    Stream<Integer> date = timeOnly ? Stream.of(-1, -1, -1) : date(LocalDate.parse(halves[0]));
    Stream<Integer> time = timeOnly || halves.length == 2
        ? time(LocalTime.parse(halves[halves.length - 1]))
        : Stream.of(-1, -1, -1);
    return Stream.concat(date, time).toList();
  }

  private static Stream<Integer> date(LocalDate date) {
    return Stream.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
  }

  private static Stream<Integer> time(LocalTime time) {
    return Stream.of(time.getHour(), time.getMinute(), time.getSecond());
  }
}
