package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.MessagePopover}. */
public final class MessagePopover extends AbstractPopup
    implements AssertProvider<MessagePopoverAssert> {
  private static final Script TITLE =
      Script.module(MessagePopover.class, "internal/popup/messages.js", "messageTitle");

  /** Takes the message popover. */
  public MessagePopover(Control control) {
    super(control, MessagePopover.class);
  }

  /** Returns a handle for whichever message popover is open when it is used. */
  public static MessagePopover topmost(Opa opa) {
    return new MessagePopover(
        topmostOwner(opa, "the message popover", ".sapMMsgPopover", MessagePopover.class));
  }

  /** Presses a message's title. An active title leads to its field, and another to its details. */
  public void pressMessage(String title) {
    part(TITLE.with(title), "the message " + Words.literal(title) + " of " + this)
        .press();
  }

  @Override
  public MessagePopoverAssert assertThat() {
    return new MessagePopoverAssert(control());
  }
}
