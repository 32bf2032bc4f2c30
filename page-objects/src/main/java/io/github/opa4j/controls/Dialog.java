package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import org.assertj.core.api.AssertProvider;

/**
 * A {@code sap.m.Dialog}, or a control that opens as one.
 *
 * <pre>{@code
 * Dialog hello = opa.find(id("helloDialog")).asType(Dialog::new);
 * assertThat(hello).hasTitle("Hello World");
 * hello.closeWith("Ok");
 * }</pre>
 */
public final class Dialog extends AbstractPopup implements AssertProvider<PopupAssert> {
  /** Takes the dialog. */
  public Dialog(Control control) {
    super(control, Dialog.class);
  }

  /** Returns a handle for whichever dialog is on top when it is used. */
  public static Dialog topmost(Opa opa) {
    return new Dialog(topmost(opa, "the top-most dialog", ".sapMDialog"));
  }

  @Override
  public PopupAssert assertThat() {
    return new PopupAssert(control());
  }
}
