package io.github.opa4j.internal.session;

import io.github.opa4j.Value;
import java.time.Duration;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** How long the checks of a soft block have waited in vain on a page that has stayed as it was. */
final class Standstill {
  private final Supplier<Optional<Value>> fingerprint;
  private final IntSupplier actions;
  private Optional<Value> page = Optional.empty();
  private int action;
  private boolean busy;
  private Duration waited = Duration.ZERO;

  Standstill(Supplier<Optional<Value>> fingerprint, IntSupplier actions) {
    this.fingerprint = fingerprint;
    this.actions = actions;
  }

  void noteFailure(Duration after, boolean pageWasBusy) {
    Optional<Value> now = fingerprint.get();
    waited = now.equals(page) && action == actions.getAsInt() ? waited.plus(after) : after;
    page = now;
    action = actions.getAsInt();
    busy = pageWasBusy;
  }

  /** Says whether the page has had that much time since the test last acted. */
  boolean hasLasted(Duration timeout) {
    return page.isPresent() && action == actions.getAsInt() && waited.compareTo(timeout) >= 0;
  }

  /** Asks the page. A check may itself have made it busy, as by growing a list. */
  boolean goesOn(boolean pageIsBusy) {
    return (busy || !pageIsBusy) && fingerprint.get().equals(page);
  }
}
