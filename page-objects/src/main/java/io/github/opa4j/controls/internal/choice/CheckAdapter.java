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
  private static final Set<String> ON = Set.of("true", "yes", "on", "checked");
  private static final Set<String> OFF = Set.of("false", "no", "off", "unchecked", "");

  private final Script reading;
  private final Script locator;

  /** Works UI5's own. */
  public CheckAdapter() {
    this(
        Script.module(CheckAdapter.class, "check.js", "checkState"),
        Script.module(CheckAdapter.class, "check.js", "box"));
  }

  /** Takes scripts that give true, false or mixed, and what to press for the state in their argument. */
  public CheckAdapter(Script reading, Script locator) {
    this.reading = reading;
    this.locator = locator;
  }

  @Override
  public Script reading() {
    return reading;
  }

  @Override
  public void enter(Control field, String value) {
    boolean on = isOn(field, value);
    String wanted = String.valueOf(on);
    Control box = Parts.of(field, "the box", locator.with(on));
    String before = field.read(reading).asString();
    if (before.equals(wanted)) {
      return;
    }
    box.press();
    // A press takes a partly checked box to one end, which may be the other one.
    if (before.equals("mixed") && !field.read(reading).asString().equals(wanted)) {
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
