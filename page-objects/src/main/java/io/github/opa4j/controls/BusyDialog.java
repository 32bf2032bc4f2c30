package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Selectors;
import org.assertj.core.api.AssertProvider;

/**
 * A {@code sap.m.BusyDialog}. Other steps wait until it has closed, so a test needs this only to see
 * it or to cancel. Only the check that it has closed waits for the page to be idle.
 */
public final class BusyDialog extends AbstractPopup implements AssertProvider<BusyDialogAssert> {
  private final Control onIdlePage;

  /** Takes the busy dialog. */
  public BusyDialog(Control control) {
    super(
        control.opa().withoutIdleWait().find(control.selector()),
        "sap.m.BusyDialog",
        "sap.m.Dialog");
    this.onIdlePage = control.opa().find(control().selector());
  }

  /** Returns a handle for whichever busy dialog is on top when it is used. */
  public static BusyDialog topmost(Opa opa) {
    return new BusyDialog(
        topmost(opa, "the busy dialog", ".sapMBusyDialog, .sapMBusyDialog-Light"));
  }

  /** Presses its only button, and waits until it has closed. */
  public void cancel() {
    close("cancel " + this, () -> button(Selectors.any(), "the cancel button").press());
  }

  @Override
  public BusyDialogAssert assertThat() {
    return new BusyDialogAssert(control(), onIdlePage);
  }
}
