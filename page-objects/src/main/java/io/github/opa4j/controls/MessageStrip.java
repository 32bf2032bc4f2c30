package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.internal.Departure;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.MessageStrip}. */
public final class MessageStrip extends TypedControl implements AssertProvider<MessageStripAssert> {

  /** Takes the message strip. */
  public MessageStrip(Control control) {
    super(control, MessageStrip.class);
  }

  /** Presses its close button, and waits until it has gone. */
  public void close() {
    opa().step("close " + this, () -> {
      Departure departure = new Departure(control());
      Selector button =
          Selectors.css(".sapMMsgStripCloseButton").within(control().selector());
      opa().find(button.describedAs("its close button")).press();
      departure.awaitClosed();
    });
  }

  @Override
  public MessageStripAssert assertThat() {
    return new MessageStripAssert(control());
  }
}
