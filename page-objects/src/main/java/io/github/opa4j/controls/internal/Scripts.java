package io.github.opa4j.controls.internal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;

/** Loads the scripts that lie beside this class. */
final class Scripts {
  /** Gives the open list, popover or dialog that belongs to a field. */
  static final Script PICKER = script("picker");

  private Scripts() {}

  static Script script(String name) {
    return Script.resource(Scripts.class, name + ".js");
  }

  /** Returns a handle for what a script finds, given the field. */
  static Control part(Control field, String what, Script locator) {
    Selector part = Selectors.located(what, locator).within(field.selector());
    return field.opa().find(part.describedAs(what + " of " + field));
  }
}
