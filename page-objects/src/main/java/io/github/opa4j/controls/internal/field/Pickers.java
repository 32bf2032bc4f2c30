package io.github.opa4j.controls.internal.field;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.spi.Parts;

/** The dialogs that fields open on a phone. */
public final class Pickers {
  private static final Script OK = Script.module(Pickers.class, "picker.js", "okButton");

  private Pickers() {}

  /** Confirms a field's dialog, unless it has closed by itself. */
  public static void closeDialog(Control field) {
    Control ok = Parts.of(field, "the button that closes the dialog", OK);
    // A press on "n More" opens the dialog of tokens above that of suggestions.
    for (int dialogs = 0; dialogs < 2 && ok.isVisible(); dialogs++) {
      ok.press();
    }
  }
}
