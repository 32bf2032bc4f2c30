package io.github.opa4j.controls.internal.date;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Wording;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Normaliser;
import java.util.List;
import java.util.stream.Stream;

/** Picks days with the pointer, in a calendar or in the popup of a date picker. */
public final class DayPicking {
  private static final Script WAY = script("wayToDay");
  private static final Script NAMED = script("dayNamed");
  private static final Script POPUP = script("popupState");
  private static final Script PART = script("pickerPart");

  private DayPicking() {}

  /** Returns an export of calendar.js. */
  public static Script script(String name) {
    return Script.module(DayPicking.class, "calendar.js", name);
  }

  /** Turns to an ISO day and presses it. One that is selected is pressed only if {@code always}. */
  public static void inCalendar(Control calendar, String day, boolean always) {
    new Way("has " + day + " selected", WAY.with(day, always))
        .go(calendar, "select " + day + " in " + calendar);
  }

  /** Opens the popup unless it is open, presses the ISO days, and confirms where the popup asks for it. */
  public static void inPopup(Control picker, List<String> days) {
    if (!isOpen(picker)) {
      Parts.of(picker, "the calendar icon", PART.with("icon")).press();
    }
    Control calendar = calendarOf(picker);
    days.forEach(day -> inCalendar(calendar, day, true));
    // The app may answer by taking the field away.
    if (picker.exists() && picker.read(POPUP).get("confirms").asBoolean()) {
      Parts.of(picker, "the button that confirms", PART.with("ok")).press();
    }
  }

  /** Returns the ISO day that a person's text names in a calendar, or both ends of a range. */
  public static List<String> daysNamed(Control calendar, String text) {
    return Stream.of(text.split(Wording.RANGE_SEPARATOR, 2))
        .map(each -> calendar.read(NAMED.with(Normaliser.normalise(each))).asString())
        .toList();
  }

  static Control calendarOf(Control picker) {
    return Parts.of(picker, "the calendar", PART.with("calendar"));
  }

  static boolean isOpen(Control picker) {
    return picker.read(POPUP).get("open").asBoolean();
  }
}
