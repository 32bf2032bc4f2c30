package io.github.opa4j.controls.calendar;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.internal.date.DayPicking;
import io.github.opa4j.controls.internal.field.Wording;
import io.github.opa4j.support.text.Words;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/** Assertions on a {@link Calendar}. */
public final class CalendarAssert extends AbstractControlAssert<CalendarAssert> {
  private static final Script SHOWN = DayPicking.script("shownDays");

  private final Control calendar;

  CalendarAssert(Control control) {
    super(control);
    this.calendar = control;
  }

  /** This day is selected, alone, among others or in a range. */
  public CalendarAssert hasSelected(LocalDate day) {
    return covers(day.toString());
  }

  /** This day or range is selected. It is named as for {@link Calendar#select(String)}. */
  public CalendarAssert hasSelected(String day) {
    DayPicking.daysNamed(calendar, day).forEach(this::covers);
    return this;
  }

  /** Exactly these are selected, in any order, and written as {@link Calendar#selection} gives them. */
  public CalendarAssert hasSelection(String... days) {
    List<String> expected = Stream.of(days).sorted().toList();
    return satisfies(Expectation.of(
            "has the selection " + Words.listed(expected),
            Calendar.SELECTED,
            found -> found.asStrings().stream().sorted().toList().equals(expected))
        .showing(found -> Words.listed(found.asStrings())));
  }

  /** It shows days of this month, other than those that fill up a neighbouring month's weeks. */
  public CalendarAssert showsMonth(YearMonth month) {
    return satisfies(Expectation.of(
            "shows the month " + month, SHOWN, days -> months(days).contains(month.toString()))
        .showing(days -> Words.listed(months(days))));
  }

  private static List<String> months(Value days) {
    return days.asStrings().stream()
        .map(day -> day.substring(0, day.lastIndexOf('-')))
        .distinct()
        .toList();
  }

  private CalendarAssert covers(String day) {
    return satisfies(Expectation.of(
            "has " + day + " selected",
            Calendar.SELECTED,
            found -> found.asStrings().stream().anyMatch(range -> liesIn(day, range)))
        .showing(found -> Words.listed(found.asStrings())));
  }

  private static boolean liesIn(String day, String range) {
    String[] ends = range.split(Wording.RANGE_SEPARATOR, -1);
    return ends[0].compareTo(day) <= 0 && day.compareTo(ends[ends.length - 1]) <= 0;
  }
}
