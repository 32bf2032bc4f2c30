package io.github.opa4j.controls.internal.choice;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Effect;
import io.github.opa4j.controls.spi.FieldDriver;
import io.github.opa4j.controls.spi.Parts;
import java.util.Locale;
import java.util.Set;

/** Controls that are on or off. */
public final class CheckAdapter implements FieldDriver {
  private static final Script READING = Script.module(CheckAdapter.class, "check.js", "checkState");
  private static final Script BOX = Script.module(CheckAdapter.class, "check.js", "box");
  private static final Set<String> ON = Set.of("true", "yes", "on", "checked");
  private static final Set<String> OFF = Set.of("false", "no", "off", "unchecked", "");

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    boolean on = isOn(field, value);
    String wanted = String.valueOf(on);
    Control box = Parts.of(field, "the box", BOX.with(on));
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
