package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.IconTabBar} or {@code IconTabHeader}. A tab is named by its text, tooltip, key or stable ID. */
public final class IconTabBar extends TypedControl implements AssertProvider<IconTabBarAssert> {
  private static final Script WAY =
      Script.module(IconTabBar.class, "internal/container/tabs.js", "wayToTab");

  /** Takes the bar. */
  public IconTabBar(Control control) {
    super(control, IconTabBar.class);
  }

  /** Selects a tab, also a sub-tab or one in the overflow, unless it is selected. */
  public IconTabBar select(String tab) {
    wayTo(tab).go(control(), "select the tab " + Words.literal(tab) + " of " + this);
    return this;
  }

  static Way wayTo(String tab) {
    return new Way("has the tab " + Words.literal(tab) + " selected", WAY.with(tab));
  }

  @Override
  public IconTabBarAssert assertThat() {
    return new IconTabBarAssert(control());
  }
}
