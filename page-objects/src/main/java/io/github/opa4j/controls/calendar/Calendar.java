package io.github.opa4j.controls.calendar;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.TypedControl;
import io.github.opa4j.controls.internal.date.DayPicking;
import io.github.opa4j.controls.internal.field.Wording;
import io.github.opa4j.support.text.Words;
import java.time.LocalDate;
import java.util.List;
import org.assertj.core.api.AssertProvider;

/**
 * A {@code sap.ui.unified.Calendar} or a strip of days, also the one in a date picker's popup.
 *
 * <pre>{@code
 * Calendar days = opa.find(id("days")).asType(Calendar::new);
 * days.select(LocalDate.of(2026, 3, 22));
 * }</pre>
 */
public final class Calendar extends TypedControl implements AssertProvider<CalendarAssert> {
  static final Script SELECTED = DayPicking.script("selectedDays");

  /** Takes the calendar. */
  public Calendar(Control control) {
    super(control, Calendar.class);
  }

  /** Turns to a day and presses it, unless it is selected. */
  public Calendar select(LocalDate day) {
    DayPicking.inCalendar(control(), day.toString(), false);
    return this;
  }

  /** Presses both ends of a range. */
  public Calendar selectRange(LocalDate from, LocalDate to) {
    return select(Wording.range(from, to));
  }

  /**
   * Selects a day by its number in the shown month, its ISO date, or its date as the page's locale
   * writes it. Two of these joined by {@code " - "} are a range.
   */
  public Calendar select(String day) {
    opa()
        .step(
            "select " + Words.literal(day) + " in " + this,
            () -> DayPicking.daysNamed(control(), day)
                .forEach(each -> DayPicking.inCalendar(control(), each, false)));
    return this;
  }

  /** Returns what is selected: ISO dates, and ranges as two of them joined by {@code " - "}. */
  public List<String> selection() {
    return control().read(SELECTED).asStrings();
  }

  @Override
  public CalendarAssert assertThat() {
    return new CalendarAssert(control());
  }
}
