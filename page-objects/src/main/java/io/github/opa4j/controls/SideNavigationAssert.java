package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;

/** Assertions on a {@link SideNavigation}. */
public final class SideNavigationAssert extends AbstractControlAssert<SideNavigationAssert> {
  SideNavigationAssert(Control control) {
    super(control);
  }

  /** This item is selected. */
  public SideNavigationAssert hasSelectedItem(String item) {
    return satisfies(SideNavigation.wayTo(item).arrival());
  }
}
