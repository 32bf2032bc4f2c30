package io.github.opa4j.controls.internal;

import static io.github.opa4j.controls.internal.Scripts.script;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.FieldAdapter;
import java.util.List;

/** Fields that take typed text, and may suggest how it goes on. */
public final class TextAdapter implements FieldAdapter {
  private static final Script RESOLVES_TEXT = script("resolves-text");
  /** An app may add the suggestions only while a person types. */
  private static final Script MAY_SUGGEST =
      Script.of("field => Boolean(field.getShowSuggestion?.())");

  @Override
  public List<String> types() {
    return List.of("sap.m.InputBase", "sap.m.SearchField");
  }

  @Override
  public Script reading() {
    return script("text").with(Suggestions.TEXTS);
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
