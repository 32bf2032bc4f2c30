package io.github.opa4j.controls.internal.text;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Entry;
import io.github.opa4j.controls.spi.FieldDriver;

/** Fields that take typed text, and may suggest how it goes on. */
public final class TextAdapter implements FieldDriver {
  private static final Script RESOLVES_TEXT =
      Script.module(TextAdapter.class, "text.js", "resolvesText");
  private static final Script MAY_SUGGEST =
      Script.module(TextAdapter.class, "suggestions.js", "maySuggest");

  @Override
  public Script reading() {
    return Script.module(TextAdapter.class, "text.js", "readText");
  }

  @Override
  public void enter(Control field, String value) {
    Entry.enter(field, value);
  }

  @Override
  public void select(Control field, String option) {
    if (Suggestions.areOffered(field)) {
      Suggestions.typeAndPick(field, option);
    } else if (field.read(RESOLVES_TEXT).asBoolean()) {
      enter(field, option);
    } else if (field.read(MAY_SUGGEST).asBoolean()) {
      Suggestions.typeAndPick(field, option);
    } else {
      throw field
          .opa()
          .failure("it has no options or suggestions; enter the text, or use its value help");
    }
  }
}
