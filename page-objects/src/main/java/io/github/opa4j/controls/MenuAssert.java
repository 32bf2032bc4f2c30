package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.controls.internal.menu.Menus;
import io.github.opa4j.support.text.Normaliser;
import java.util.List;

/** The assertions on a {@link Menu}. Those that it inherits are about the control that it was given. */
public final class MenuAssert extends AbstractControlAssert<MenuAssert> {
  private final Control shown;

  MenuAssert(Control control) {
    super(control);
    this.shown = control.opa().find(Menus.SHOWN);
  }

  /** The menu or submenu that was opened last has exactly these items, in this order. */
  public MenuAssert hasItems(String... items) {
    String description = "has the items " + literal(List.of(items));
    Expectation expectation = Expectation.of(
            description,
            Menus.TEXTS,
            texts -> texts.asStrings().equals(Normaliser.normalise(items)))
        .comparing(List.of(items), texts -> texts);
    return check(shown + " " + description, () -> shown.waitUntil(expectation));
  }
}
