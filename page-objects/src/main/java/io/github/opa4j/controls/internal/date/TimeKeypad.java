package io.github.opa4j.controls.internal.date;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import io.github.opa4j.controls.spi.Parts;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The popover of number boxes that is the only way to type into a TimePicker on a touch screen. */
final class TimeKeypad {
  private static final Script TIME = Script.module(TimeKeypad.class, "keypad.js", "keypadTime");
  private static final Script NAMES =
      Script.module(TimeKeypad.class, "keypad.js", "keypadPartNames");
  private static final Script PART = Script.module(TimeKeypad.class, "keypad.js", "keypadPart");

  private TimeKeypad() {}

  /** Returns false, having done nothing, if the field takes typed text itself. */
  static boolean enter(Control field, String text) {
    List<Integer> time =
        field.read(TIME.with(text)).asList().stream().map(Value::asInt).toList();
    if (time.isEmpty()) {
      return false;
    }
    part(field, "opener").press();
    List<String> parts = field.read(NAMES).asStrings();
    int hour = time.get(0);
    boolean twelveHours = parts.contains("am");
    Map<String, Integer> numbers = Map.of(
        "hours",
        twelveHours ? (hour + 11) % 12 + 1 : hour,
        "minutes",
        time.get(1),
        "seconds",
        time.get(2));
    for (String box : List.of("hours", "minutes", "seconds")) {
      if (parts.contains(box)) {
        part(field, box).press().pressKeys(String.format(Locale.ROOT, "%02d", numbers.get(box)));
      }
    }
    if (twelveHours) {
      part(field, hour < 12 ? "am" : "pm").press();
    }
    part(field, "ok").press();
    return true;
  }

  private static Control part(Control field, String name) {
    return Parts.of(field, "the part " + literal(name), PART.with(name));
  }
}
