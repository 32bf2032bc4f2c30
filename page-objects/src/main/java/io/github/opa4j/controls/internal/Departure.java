package io.github.opa4j.controls.internal;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Value;

/** Waits for one particular control to leave the screen, whatever comes in its place. */
public final class Departure {
  private static final Script ID = Script.module(Departure.class, "subject.js", "identify");
  private static final Script WHEREABOUTS =
      Script.module(Departure.class, "subject.js", "whereabouts");

  private final Opa opa;
  private final Script whereabouts;
  private final String address;

  /** Waits until the control is there, and remembers which it is. */
  public Departure(Control control) {
    Value before = control.read(ID);
    this.opa = control.opa();
    this.whereabouts = WHEREABOUTS.with(before.get("id"));
    this.address = before.get("address").asString();
  }

  public void awaitClosed() {
    opa.waitUntil(
        Expectation.of("has closed it", whereabouts, now -> !now.get("shown").asBoolean())
            .showing(now -> "it is still open"));
  }

  /** A page in a column of its own may stay while the app navigates. */
  public void awaitNavigation() {
    opa.waitUntil(Expectation.of(
            "has navigated",
            whereabouts,
            now -> !now.get("shown").asBoolean() || !now.get("address").is(address))
        .showing(now -> "the same page at the same address"));
  }
}
