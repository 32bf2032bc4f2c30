package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.popup.Messages;
import io.github.opa4j.support.text.Normaliser;

/** Assertions on a {@link MessageBox}. */
public final class MessageBoxAssert extends AbstractPopupAssert<MessageBoxAssert> {
  private static final Script READ =
      Script.module(MessageBoxAssert.class, "internal/popup/messages.js", "readBox");

  MessageBoxAssert(Control control) {
    super(control);
  }

  /** It shows this whole message. */
  public MessageBoxAssert hasMessage(String message) {
    return satisfies(Messages.having(READ, "message", Normaliser.normalise(message)));
  }

  /** Its icon stands for {@code Error}, {@code Warning}, {@code Success}, {@code Information} or {@code Question}, or is {@code None}. */
  public MessageBoxAssert hasType(String type) {
    return satisfies(Messages.having(READ, "type", type));
  }
}
