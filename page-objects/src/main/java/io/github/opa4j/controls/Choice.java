package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.choice.ChoiceAdapter;
import io.github.opa4j.controls.internal.field.Fields;
import java.util.List;

/** A field that offers options, such as a RadioButtonGroup or SegmentedButton. */
public class Choice extends Field {
  /** Takes one of these, a SelectList, or a control that {@link Dropdown} takes. */
  public Choice(Control control) {
    super(ofType(control, Choice.class));
  }

  /** Picks the option with this key, whatever the language. A radio button's key is its stable ID. */
  public void selectKey(String key) {
    Fields.act(
        control(),
        "select the key " + literal(key) + " in " + this,
        field -> ChoiceAdapter.selectKey(field, key));
  }

  /** Returns the texts of the options that can be picked, without opening anything. */
  public List<String> options() {
    return state().options();
  }

  /** Returns the keys of the selected options. */
  public List<String> selectedKeys() {
    return state().keys();
  }
}
