package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.date.DayPicking;
import io.github.opa4j.controls.internal.field.Fields;
import io.github.opa4j.controls.internal.field.Wording;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A DatePicker, DateTimePicker, TimePicker or DateRangeSelection. Values are what a person reads on
 * the screen, in the field's time zone, whatever its locale, calendar and format.
 */
public final class DatePicker extends Field {
  /** Takes a control of one of these types. */
  public DatePicker(Control control) {
    super(ofType(control, DatePicker.class));
  }

  /**
   * Types a {@link LocalDate}, {@link LocalDateTime} or {@link LocalTime} in the field's own format,
   * and checks that the field holds it.
   */
  public void enter(Temporal value) {
    Fields.enterExactly(control(), Wording.plain(value));
  }

  /** Types a range of days, and checks that the field holds it. */
  public void enterRange(LocalDate from, LocalDate to) {
    Fields.enterExactly(control(), Wording.range(from, to));
  }

  /** Opens its calendar, turns to a day and presses it. A picker of months or years gets that day's. */
  public void pick(LocalDate day) {
    Fields.act(
        control(),
        "pick " + day + " in " + this,
        field -> DayPicking.inPopup(field, List.of(day.toString())));
  }

  /** Opens its calendar, and presses both ends of a range. */
  public void pickRange(LocalDate from, LocalDate to) {
    Fields.act(
        control(),
        "pick " + Wording.range(from, to) + " in " + this,
        field -> DayPicking.inPopup(field, List.of(from.toString(), to.toString())));
  }

  /** Returns its day, or the first of its range, and nothing if it is empty or invalid. */
  public Optional<LocalDate> date() {
    return part(0, "date", text -> LocalDate.parse(text.replaceFirst("T.*", "")));
  }

  /** Returns the last day of its range, and nothing if it is empty or invalid. */
  public Optional<LocalDate> endDate() {
    return part(1, "date", LocalDate::parse);
  }

  /** Returns its time of day, and nothing if it is empty or invalid. */
  public Optional<LocalTime> time() {
    return part(0, "time", text -> LocalTime.parse(text.replaceFirst(".*T", "")));
  }

  /** Returns its day and time, and nothing if it is empty or invalid. */
  public Optional<LocalDateTime> dateTime() {
    return part(0, "date and time", LocalDateTime::parse);
  }

  private <T> Optional<T> part(int position, String what, Function<String, T> parser) {
    return opa().step("read the " + what + " of " + this, () -> {
      Optional<String> part = state().plainParts().stream().skip(position).findFirst();
      try {
        return part.map(parser);
      } catch (DateTimeParseException e) {
        throw opa().failure("it holds " + part.orElseThrow() + ", which has no " + what);
      }
    });
  }
}
