package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;
import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;

/** Typing into a field which, on a phone, may hand the keys to its twin in a dialog. */
public final class Entry {
  private static final Script BOX = script("entry").with(Scripts.PICKER);
  private static final Script DIALOG = script("entry-dialog").with(Scripts.PICKER);

  private Entry() {}

  /** Types at the end of the text. */
  public static void type(Control control, String text) {
    control.opa().step("type " + literal(text) + " into " + control, () -> {
      Control field = Fields.pinned(control);
      box(field, dialogOf(field)).type(text);
    });
  }

  /** Replaces the text, and leaves the focus and the suggestions. */
  static void retype(Control field, String text) {
    box(field, dialogOf(field)).clear().type(text);
  }

  /** Replaces the text and commits it. */
  static void enter(Control field, String text) {
    String dialog = dialogOf(field);
    box(field, dialog).enter(text);
    if (!dialog.isEmpty()) {
      Pickers.closeDialog(field);
    }
  }

  /** Returns "open", "closed", "tokens" if it only lists those, or "" if the field has no dialog. */
  private static String dialogOf(Control field) {
    return field.read(DIALOG).asString();
  }

  private static Control box(Control field, String dialog) {
    if (dialog.isEmpty()) {
      return field;
    }
    if (dialog.equals("tokens")) {
      // A press would open the list of hidden tokens, which has no text box.
      return field.pressKeys();
    }
    Control box = Scripts.part(field, "the text box", BOX);
    if (dialog.equals("closed")) {
      box.press();
    }
    return box;
  }
}
