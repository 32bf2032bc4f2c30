package io.github.opa4j.controls;

import io.github.opa4j.Control;

/** Assertions on a {@link Dialog}, {@link Popover} or {@link SelectDialog}. */
public final class PopupAssert extends AbstractPopupAssert<PopupAssert> {
  PopupAssert(Control control) {
    super(control);
  }
}
