package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.tnt.SideNavigation} or {@code NavigationList}. An item is named by its text, key or stable ID. */
public final class SideNavigation extends TypedControl
    implements AssertProvider<SideNavigationAssert> {
  private static final Script WAY =
      Script.module(SideNavigation.class, "internal/container/side-navigation.js", "wayToItem");

  /** Takes the navigation. */
  public SideNavigation(Control control) {
    super(control, SideNavigation.class);
  }

  /** Presses an item, after opening its parent if need be, also while only icons are shown. */
  public SideNavigation select(String item) {
    wayTo(item).go(control(), "select " + Words.literal(item) + " in " + this);
    return this;
  }

  static Way wayTo(String item) {
    return new Way("has " + Words.literal(item) + " selected", WAY.with(item));
  }

  @Override
  public SideNavigationAssert assertThat() {
    return new SideNavigationAssert(control());
  }
}
