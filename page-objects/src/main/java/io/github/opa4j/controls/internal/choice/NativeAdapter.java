package io.github.opa4j.controls.internal.choice;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Effect;
import io.github.opa4j.controls.internal.field.FieldState;
import io.github.opa4j.controls.spi.FieldDriver;
import java.util.Collections;
import org.openqa.selenium.Keys;

/** The browser's own drop-downs, check boxes and radio buttons, as on a log-in page. */
public final class NativeAdapter implements FieldDriver {
  private static final Script READING =
      Script.module(NativeAdapter.class, "native.js", "readNative");
  private static final Script DISTANCE =
      Script.module(NativeAdapter.class, "native.js", "distanceTo");

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    FieldState before = new FieldState(field.read(READING));
    if (!before.hasOptions()) {
      String wanted = String.valueOf(CheckAdapter.isOn(field, value));
      if (!before.is(wanted)) {
        field.press();
        Effect.await(field, literal(wanted), state -> state.is(wanted));
      }
      return;
    }
    // The open list is not part of the page, so the pointer cannot reach it.
    int distance = field
        .waitUntil(Expectation.of("offers " + literal(value), DISTANCE.with(value), any -> true))
        .asInt();
    Keys arrow = distance > 0 ? Keys.ARROW_DOWN : Keys.ARROW_UP;
    field.pressKeys(Collections.nCopies(Math.abs(distance), arrow).toArray(Keys[]::new));
    Effect.await(
        field,
        literal(value) + " as selected",
        state -> state.is(value) || state.keys().contains(value));
  }
}
