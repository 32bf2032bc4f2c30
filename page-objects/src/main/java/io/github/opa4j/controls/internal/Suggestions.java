package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;
import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;

/** The suggestions and value help of a text field. */
public final class Suggestions {
  private static final Script SHOWN = script("suggestions").with(Scripts.PICKER);
  static final Script TEXTS =
      Script.of("(field, _, shown) => shown(field).map(each => each.text)").with(SHOWN);
  private static final Script SUGGESTION = script("suggestion").with(SHOWN);
  private static final Script ARE_OFFERED = script("suggests");
  private static final Script VALUE_HELP = script("value-help");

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
    Scripts.part(field, "the suggestion " + literal(text), SUGGESTION.with(text))
        .press();
    Pickers.closeDialog(field);
  }

  /** Presses the value help icon. */
  public static void pressValueHelp(Control field) {
    Scripts.part(field, "the value help icon", VALUE_HELP).press();
  }
}
