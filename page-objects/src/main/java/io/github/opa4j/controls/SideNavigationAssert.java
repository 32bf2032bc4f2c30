package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.container.ItemNames;

/** Assertions on a {@link SideNavigation}. */
public final class SideNavigationAssert extends AbstractControlAssert<SideNavigationAssert> {
  SideNavigationAssert(Control control) {
    super(control);
  }

  /** This item is selected. */
  public SideNavigationAssert hasSelectedItem(String item) {
    return satisfies(SideNavigation.wayTo(item).arrival());
  }

  /** It has exactly these items, in this order. Children follow their parent, open or not. */
  public SideNavigationAssert hasItems(String... names) {
    return satisfies(ItemNames.being("items", "side-navigation.js", "itemNames", names));
  }
}
