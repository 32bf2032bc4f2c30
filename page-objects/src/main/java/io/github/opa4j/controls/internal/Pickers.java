package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;

import io.github.opa4j.Control;
import io.github.opa4j.Script;

/** The dialogs that fields open on a phone. */
final class Pickers {
  private static final Script OK = script("picker-ok").with(Scripts.PICKER);

  private Pickers() {}

  /** Confirms a field's dialog, unless it has closed by itself. */
  static void closeDialog(Control field) {
    Control ok = Scripts.part(field, "the button that closes the dialog", OK);
    // A press on "n More" opens the dialog of tokens above that of suggestions.
    for (int dialogs = 0; dialogs < 2 && ok.isVisible(); dialogs++) {
      ok.press();
    }
  }
}
