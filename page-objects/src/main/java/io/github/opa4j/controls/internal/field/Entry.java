package io.github.opa4j.controls.internal.field;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Parts;

/** Typing into a field which, on a phone, may hand the keys to its twin in a dialog. */
public final class Entry {
  private static final Script BOX = Script.module(Entry.class, "picker.js", "entryBox");
  private static final Script DIALOG = Script.module(Entry.class, "picker.js", "entryDialog");

  private Entry() {}

  /** Types at the end of the text. */
  public static void type(Control control, String text) {
    control.opa().step("type " + literal(text) + " into " + control, () -> {
      Control field = Fields.pinned(control);
      box(field, dialogOf(field)).type(text);
    });
  }

  /** Replaces the text, and leaves the focus and the suggestions. */
  public static void retype(Control field, String text) {
    box(field, dialogOf(field)).clear().type(text);
  }

  /** Replaces the text and commits it. */
  public static void enter(Control field, String text) {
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
    Control box = Parts.of(field, "the text box", BOX);
    if (dialog.equals("closed")) {
      box.press();
    }
    return box;
  }
}
