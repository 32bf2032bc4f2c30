package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.field.Entry;
import io.github.opa4j.controls.internal.field.Fields;
import io.github.opa4j.controls.internal.text.Suggestions;
import java.util.List;

/** A field to type into: an Input with its suggestions and value help, a TextArea or a MaskInput. */
public class Input extends Field {
  /** Takes any {@code sap.m.InputBase}, or a search field. */
  public Input(Control control) {
    super(ofType(control, Input.class));
  }

  /** Types at the end of the text. Nothing is committed, so the focus and the suggestions stay. */
  public void type(String text) {
    Entry.type(control(), text);
  }

  /** Returns the suggestions that it shows. A row of a table is its cells joined by {@code " | "}. */
  public List<String> suggestions() {
    return state().options();
  }

  /** Presses one of the suggestions that {@link #type} has brought up, by its text or that of a cell. */
  public void pickSuggestion(String text) {
    opa()
        .step(
            "pick the suggestion " + literal(text) + " of " + this,
            () -> Suggestions.pick(Fields.pinned(control()), text));
  }

  /** Presses the value help icon. What opens is up to the app. */
  public void openValueHelp() {
    Fields.open(control(), "open the value help of " + this, Suggestions::pressValueHelp);
  }
}
