package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;

/** One tab of any bar. It may be behind its bar's "More", or below another tab. */
public final class Tab extends TypedControl {
  private static final Script IDENTITY =
      Script.module(Tab.class, "internal/container/tabs.js", "identifyTab");
  private static final Script BAR = Script.module(Tab.class, "internal/container/tabs.js", "barOf");

  /** Takes whatever serves as a tab. */
  public Tab(Control control) {
    super(control);
  }

  /** Presses it, after whatever brings it into view. */
  public void press() {
    Control tab = control();
    opa().step("press " + this, () -> {
      Value found =
          opa().find(tab.selector().includingHidden().describedAs(toString())).read(IDENTITY);
      if (found.get("name").isNull() || tab.isVisible()) {
        tab.press();
      } else {
        Selector bar = Selectors.located("the bar of " + this, BAR.with(found.get("id")));
        new IconTabBar(opa().find(bar)).select(found.get("name").asString());
      }
    });
  }
}
