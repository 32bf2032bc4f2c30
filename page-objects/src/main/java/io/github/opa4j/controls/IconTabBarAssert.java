package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;

/** Assertions on an {@link IconTabBar}. */
public final class IconTabBarAssert extends AbstractControlAssert<IconTabBarAssert> {
  IconTabBarAssert(Control control) {
    super(control);
  }

  /** This tab is selected, and its content is not collapsed. */
  public IconTabBarAssert hasSelectedTab(String tab) {
    return satisfies(IconTabBar.wayTo(tab).arrival());
  }
}
