package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Way;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.Panel}. */
public final class Panel extends TypedControl implements AssertProvider<PanelAssert> {
  private static final Script WAY =
      Script.module(Panel.class, "internal/container/panel.js", "wayToContent");

  /** Takes the panel. */
  public Panel(Control control) {
    super(control, Panel.class);
  }

  /** Shows its content, unless it is shown. */
  public Panel expand() {
    wayTo(true).go(control(), "expand " + this);
    return this;
  }

  /** Hides its content, unless it is hidden. */
  public Panel collapse() {
    wayTo(false).go(control(), "collapse " + this);
    return this;
  }

  static Way wayTo(boolean expanded) {
    return new Way(expanded ? "is expanded" : "is collapsed", WAY.with(expanded));
  }

  @Override
  public PanelAssert assertThat() {
    return new PanelAssert(control());
  }
}
