package io.github.opa4j.controls.mdc;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.internal.Departure;
import io.github.opa4j.controls.spi.Parts;

/** Finds the parts of the dialogs that mdc builds. */
final class DialogParts {
  private static final Script PART = script("partOf");
  private static final Script FOOTER = script("footerButton");
  private static final Script TOPMOST =
      Script.module(DialogParts.class, "../internal/popup/popup.js", "topmost");

  private DialogParts() {}

  static Script script(String name) {
    return Script.module(DialogParts.class, "dialogs.js", name);
  }

  static Control topmost(Opa opa, String called, String css) {
    return opa.find(Selectors.located(called, TOPMOST.with(css)));
  }

  /** Takes a position among the visible controls of a type, from the end if it is negative. */
  static Control shown(Control dialog, String called, String type, int position) {
    return Parts.of(dialog, called, PART.with(type, position));
  }

  static void confirm(Control dialog) {
    dialog.opa().step("confirm " + dialog, () -> {
      Departure departure = new Departure(dialog);
      Parts.of(dialog, "the OK button", FOOTER.with(0)).press();
      departure.awaitClosed();
    });
  }
}
