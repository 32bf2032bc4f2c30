package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;

/** Assertions on a {@link Panel}. */
public final class PanelAssert extends AbstractControlAssert<PanelAssert> {
  PanelAssert(Control control) {
    super(control);
  }

  /** It shows its content, as a panel that is not expandable always does. */
  public PanelAssert isExpanded() {
    return satisfies(Panel.wayTo(true).arrival());
  }

  /** It hides its content. */
  public PanelAssert isCollapsed() {
    return satisfies(Panel.wayTo(false).arrival());
  }
}
