package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import java.util.List;

/** Waits for one particular control to leave the screen, whatever comes in its place. */
final class Departure {
  private static final Script ID = Script.of("control => [control.getId(), location.href]");
  private static final Script WHEREABOUTS = Way.script("whereabouts");

  private final Opa opa;
  private final Script whereabouts;
  private final String address;

  /** Waits until the control is there, and remembers which it is. */
  Departure(Control control) {
    List<String> before = control.read(ID).asStrings();
    this.opa = control.opa();
    this.whereabouts = WHEREABOUTS.with(before.get(0));
    this.address = before.get(1);
  }

  void awaitClosed() {
    opa.waitUntil(
        Expectation.of("has closed it", whereabouts, now -> !now.get("shown").asBoolean())
            .showing(now -> "it is still open"));
  }

  /** A page in a column of its own may stay while the app navigates. */
  void awaitNavigation() {
    opa.waitUntil(Expectation.of(
            "has navigated",
            whereabouts,
            now -> !now.get("shown").asBoolean() || !now.get("address").is(address))
        .showing(now -> "the same page at the same address"));
  }
}
