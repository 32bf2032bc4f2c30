package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.field.Fields;

/** A control that is on or off: a CheckBox, Switch, ToggleButton or single RadioButton. */
public final class CheckBox extends Field {
  /** Takes a control of one of these types. */
  public CheckBox(Control control) {
    super(ofType(control, CheckBox.class));
  }

  /** Turns it on, unless it is. */
  public void check() {
    Fields.adapt(control(), "check " + this, (adapter, field) -> adapter.enter(field, "true"));
  }

  /** Turns it off, unless it is. */
  public void uncheck() {
    Fields.adapt(control(), "uncheck " + this, (adapter, field) -> adapter.enter(field, "false"));
  }

  /** Says whether it is on. A partly checked box is not. */
  public boolean isChecked() {
    return state().is("true");
  }
}
