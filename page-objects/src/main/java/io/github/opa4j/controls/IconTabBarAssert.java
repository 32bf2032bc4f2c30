package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.container.ItemNames;

/** Assertions on an {@link IconTabBar}. */
public final class IconTabBarAssert extends AbstractControlAssert<IconTabBarAssert> {
  IconTabBarAssert(Control control) {
    super(control);
  }

  /** This tab is selected, and its content is not collapsed. */
  public IconTabBarAssert hasSelectedTab(String tab) {
    return satisfies(IconTabBar.wayTo(tab).arrival());
  }

  /** It has exactly these tabs, in this order. Those in the overflow and below other tabs count. */
  public IconTabBarAssert hasTabs(String... names) {
    return satisfies(ItemNames.being("tabs", "tabs.js", "tabNames", names));
  }
}
