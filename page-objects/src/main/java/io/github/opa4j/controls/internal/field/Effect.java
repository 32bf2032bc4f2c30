package io.github.opa4j.controls.internal.field;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Value;
import java.util.Optional;
import java.util.function.Predicate;

/** Checks that input has done to a field what it was meant to. */
public final class Effect {
  private static final Script READING =
      Script.module(Effect.class, "action.js", "effect").with(Adapters.READINGS);

  private Effect() {}

  /** Reads the field of the running action, unless the app has taken it away. */
  public static Optional<FieldState> read(Control field) {
    Value read = field.opa().waitUntil(Expectation.of("is idle", READING, any -> true));
    return read.isNull() ? Optional.empty() : Optional.of(new FieldState(read));
  }

  /**
   * Waits until the field of the running action is in a state, or the app has taken it away in
   * response. It does not wait for what else the app does in response.
   */
  public static void await(Control field, String what, Predicate<FieldState> test) {
    Expectation expectation = Expectation.of(
            "shows " + what + " in " + field,
            READING,
            read -> read.isNull() || test.test(new FieldState(read)))
        .showing(read -> new FieldState(read).toString());
    field.opa().withoutIdleWait().waitUntil(expectation);
  }
}
