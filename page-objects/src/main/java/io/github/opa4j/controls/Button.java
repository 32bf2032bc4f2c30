package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.ControlAssert;
import org.assertj.core.api.AssertProvider;

/** A button of any kind, a link or a tile. */
public final class Button extends TypedControl implements AssertProvider<ControlAssert> {
  /** Takes a control that is there to be pressed. */
  public Button(Control control) {
    super(control, Button.class);
  }

  /** Presses it. Of a split button, that is the part with the default action. */
  public void press() {
    control().press();
  }

  /** Returns its text, or a tile's header. */
  public String text() {
    return control().text();
  }

  @Override
  public ControlAssert assertThat() {
    return control().assertThat();
  }
}
