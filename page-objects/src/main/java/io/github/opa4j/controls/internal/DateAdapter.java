package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.FieldAdapter;
import java.util.List;

/** Date and time pickers. ISO 8601 text is typed in the field's own format. */
public final class DateAdapter implements FieldAdapter {
  /** The types that it works. */
  public static final List<String> TYPES = List.of("sap.m.DatePicker", "sap.m.TimePicker");

  private static final Script WALL_CLOCK = script("wall-clock");
  private static final Script FORMAT = script("date-text").with(WALL_CLOCK);

  @Override
  public List<String> types() {
    return TYPES;
  }

  @Override
  public Script reading() {
    return script("date").with(WALL_CLOCK);
  }

  @Override
  public void enter(Control field, String value) {
    List<List<Integer>> moments = IsoText.parse(value);
    String text = moments.isEmpty() ? value : field.read(FORMAT.with(moments)).asString();
    if (!TimeKeypad.enter(field, text)) {
      field.enter(text);
    }
  }
}
