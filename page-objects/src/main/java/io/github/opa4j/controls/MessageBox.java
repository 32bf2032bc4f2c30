package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import org.assertj.core.api.AssertProvider;

/**
 * A dialog opened by {@code sap.m.MessageBox}.
 *
 * <pre>{@code
 * MessageBox box = MessageBox.topmost(opa);
 * assertThat(box).hasType("Question").hasMessage("Delete Milk?");
 * box.closeWith(MessageBox.Action.OK);
 * }</pre>
 */
public final class MessageBox extends AbstractPopup implements AssertProvider<MessageBoxAssert> {
  /** The buttons that UI5 offers, in whatever language it shows them. */
  public enum Action {
    OK,
    CANCEL,
    YES,
    NO,
    ABORT,
    RETRY,
    IGNORE,
    CLOSE,
    DELETE
  }

  /** Takes a message box that was given an ID. */
  public MessageBox(Control control) {
    super(control, "sap.m.Dialog");
  }

  /** Returns a handle for whichever message box is on top when it is used. */
  public static MessageBox topmost(Opa opa) {
    return new MessageBox(topmost(opa, "the message box", ".sapMMessageDialog, .sapMMessageBox"));
  }

  /** Presses one of UI5's buttons, and waits until this box has closed. Another may follow it. */
  public void closeWith(Action action) {
    Selector text = Selectors.i18nProperty("text", "sap.m>MSGBOX_" + action);
    close(
        "close " + this + " with " + action,
        () -> button(text, "the button " + action).press());
  }

  @Override
  public MessageBoxAssert assertThat() {
    return new MessageBoxAssert(control());
  }
}
