package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.choice.ChoiceAdapter;
import io.github.opa4j.controls.internal.field.Fields;

/** A Select, ComboBox or MultiComboBox. It opens and closes its list as needed, also on a phone. */
public final class Dropdown extends Choice {
  /** Takes a control of one of these types. */
  public Dropdown(Control control) {
    super(ofType(control, Dropdown.class));
  }

  /** Takes an option out of a MultiComboBox's selection, by its text or else by its key. */
  public void deselect(String option) {
    Fields.act(
        control(),
        "deselect " + literal(option) + " in " + this,
        field -> ChoiceAdapter.deselect(field, option));
  }
}
