package io.github.opa4j.controls.internal.text;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Entry;
import io.github.opa4j.controls.internal.field.Pickers;
import io.github.opa4j.controls.spi.Parts;

/** The suggestions and value help of a text field. */
public final class Suggestions {
  private static final Script SUGGESTION =
      Script.module(Suggestions.class, "suggestions.js", "suggestion");
  private static final Script ARE_OFFERED =
      Script.module(Suggestions.class, "suggestions.js", "suggests");
  private static final Script VALUE_HELP =
      Script.module(Suggestions.class, "text.js", "valueHelpIcon");

  private Suggestions() {}

  static boolean areOffered(Control field) {
    return field.read(ARE_OFFERED).asBoolean();
  }

  static void typeAndPick(Control field, String text) {
    Entry.retype(field, text);
    pick(field, text);
  }

  /** Presses a suggestion. */
  public static void pick(Control field, String text) {
    Parts.of(field, "the suggestion " + literal(text), SUGGESTION.with(text)).press();
    Pickers.closeDialog(field);
  }

  /** Presses the value help icon. */
  public static void pressValueHelp(Control field) {
    Parts.of(field, "the value help icon", VALUE_HELP).press();
  }
}
