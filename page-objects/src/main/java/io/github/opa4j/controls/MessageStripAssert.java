package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.popup.Messages;
import io.github.opa4j.support.text.Normaliser;

/** Assertions on a {@link MessageStrip}. */
public final class MessageStripAssert extends AbstractControlAssert<MessageStripAssert> {
  private static final Script READ =
      Script.module(MessageStripAssert.class, "internal/popup/messages.js", "readStrip");

  MessageStripAssert(Control control) {
    super(control);
  }

  /** It shows this whole message, not counting its link. */
  public MessageStripAssert hasMessage(String message) {
    return satisfies(Messages.having(READ, "message", Normaliser.normalise(message)));
  }

  /** It is an {@code Error}, {@code Warning}, {@code Success} or {@code Information}. */
  public MessageStripAssert hasType(String type) {
    return satisfies(Messages.having(READ, "type", type));
  }
}
