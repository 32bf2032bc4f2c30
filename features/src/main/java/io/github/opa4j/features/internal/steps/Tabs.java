package io.github.opa4j.features.internal.steps;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.Value;
import io.github.opa4j.controls.IconTabBar;

/** Presses a tab, which may be behind its bar's "More" or below another tab. */
final class Tabs {
  private static final Script IDENTITY = Script.of(
      "(tab, ui5) => ({ id: tab.getId?.(), name: tab.getId && (ui5.stableId(tab) || tab.getText?.() || tab.getKey?.()) })");
  private static final Script BAR = Script.of(
      "(_, ui5, id) => ui5.ancestors(ui5.byId(id)).find(each => ui5.is(each, 'sap.m.IconTabHeader'))");

  private Tabs() {}

  static boolean isTab(Control control) {
    return Phrase.chainOf(control.toString()).get(0).noun().equals("tab");
  }

  static void press(Control tab) {
    Opa opa = tab.opa();
    opa.step("press " + tab, () -> {
      Control anywhere = opa.find(tab.selector().includingHidden().describedAs(tab.toString()));
      Value found = anywhere.read(IDENTITY);
      if (found.get("name").isNull() || tab.isVisible()) {
        tab.press();
      } else {
        Selector bar = Selectors.located("the bar of " + tab, BAR.with(found.get("id")));
        new IconTabBar(opa.find(bar)).select(found.get("name").asString());
      }
    });
  }
}
