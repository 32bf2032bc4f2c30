package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;
import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.FieldAdapter;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Controls that are on or off. */
public final class CheckAdapter implements FieldAdapter {
  /** The types that it works. */
  public static final List<String> TYPES =
      List.of("sap.m.CheckBox", "sap.m.Switch", "sap.m.ToggleButton", "sap.m.RadioButton");

  private static final Script READING = script("checked");
  private static final Script BOX = script("check-target");
  private static final Set<String> ON = Set.of("true", "yes", "on", "checked");
  private static final Set<String> OFF = Set.of("false", "no", "off", "unchecked", "");

  @Override
  public List<String> types() {
    return TYPES;
  }

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    boolean on = isOn(field, value);
    String wanted = String.valueOf(on);
    Control box = Scripts.part(field, "the box", BOX.with(on));
    String before = field.read(READING).asString();
    if (before.equals(wanted)) {
      return;
    }
    box.press();
    // A press takes a partly checked box to one end, which may be the other one.
    if (before.equals("mixed") && !field.read(READING).asString().equals(wanted)) {
      box.press();
    }
    Effect.await(field, literal(wanted), state -> state.is(wanted));
  }

  static boolean isOn(Control field, String value) {
    String word = value.strip().toLowerCase(Locale.ROOT);
    if (!ON.contains(word) && !OFF.contains(word)) {
      throw field.opa().failure("it is on or off, so it takes \"true\" or \"false\"");
    }
    return ON.contains(word);
  }
}
