package io.github.opa4j.controls;

import io.github.opa4j.Control;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.Popover}, or a control that opens as one, or as a dialog on a phone. */
public final class Popover extends AbstractPopup implements AssertProvider<PopupAssert> {
  /** Takes the popover. */
  public Popover(Control control) {
    super(control, Popover.class);
  }

  @Override
  public PopupAssert assertThat() {
    return new PopupAssert(control());
  }
}
