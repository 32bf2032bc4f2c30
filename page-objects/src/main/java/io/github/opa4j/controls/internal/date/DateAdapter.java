package io.github.opa4j.controls.internal.date;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Effect;
import io.github.opa4j.controls.spi.FieldDriver;
import java.util.List;

/** Date and time pickers. ISO 8601 text is typed in the field's own format. */
public final class DateAdapter implements FieldDriver {
  private static final Script FORMAT = Script.module(DateAdapter.class, "date.js", "formatDate");

  @Override
  public Script reading() {
    return Script.module(DateAdapter.class, "date.js", "readDate");
  }

  @Override
  public void enter(Control field, String value) {
    List<List<Integer>> moments = IsoText.parse(value);
    String text = moments.isEmpty() ? value : field.read(FORMAT.with(moments)).asString();
    if (!TimeKeypad.enter(field, text)) {
      field.enter(text);
    }
  }

  /** While its calendar is open, a person picks there. */
  @Override
  public void select(Control field, String day) {
    if (DayPicking.isOpen(field) && !day.contains(":")) {
      Control calendar = DayPicking.calendarOf(field);
      DayPicking.inPopup(field, DayPicking.daysNamed(calendar, day));
    } else {
      enter(field, day);
      // Anything can be entered, but only a date can be picked.
      Effect.await(field, "a date", state -> !state.read().get("invalid").asBoolean());
    }
  }
}
