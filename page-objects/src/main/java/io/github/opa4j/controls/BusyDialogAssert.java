package io.github.opa4j.controls;

import io.github.opa4j.Control;

/** Assertions on a {@link BusyDialog}. */
public final class BusyDialogAssert extends AbstractPopupAssert<BusyDialogAssert> {
  private final Control onIdlePage;

  BusyDialogAssert(Control control, Control onIdlePage) {
    super(control);
    this.onIdlePage = onIdlePage;
  }

  /** It is not on the idle page. On a busy one, it might be about to open. */
  @Override
  public BusyDialogAssert isNotVisible() {
    return check(onIdlePage + " has closed", () -> onIdlePage.assertThat().isNotVisible());
  }
}
