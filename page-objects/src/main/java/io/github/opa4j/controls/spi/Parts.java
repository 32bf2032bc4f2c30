package io.github.opa4j.controls.spi;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;

/** Finds what a person presses in a control. */
public final class Parts {
  private Parts() {}

  /** Returns a handle for what a script finds, given the control. Messages call it "{@code what} of" that. */
  public static Control of(Control whole, String what, Script locator) {
    Selector part = Selectors.located(what, locator).within(whole.selector());
    return whole.opa().find(part.describedAs(what + " of " + whole));
  }
}
