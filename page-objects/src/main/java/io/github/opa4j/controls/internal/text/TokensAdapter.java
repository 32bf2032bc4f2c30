package io.github.opa4j.controls.internal.text;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.field.Effect;
import io.github.opa4j.controls.internal.field.Entry;
import io.github.opa4j.controls.internal.field.FieldState;
import io.github.opa4j.controls.internal.field.Pickers;
import io.github.opa4j.controls.spi.FieldDriver;
import io.github.opa4j.controls.spi.Parts;
import io.github.opa4j.support.text.Normaliser;
import java.util.Collections;
import java.util.List;

/** Fields whose values are tokens. */
public final class TokensAdapter implements FieldDriver {
  private static final Script READING =
      Script.module(TokensAdapter.class, "tokens.js", "readTokens");
  private static final Script DELETER =
      Script.module(TokensAdapter.class, "tokens.js", "tokenDeleter");
  private static final Script IS_HIDDEN =
      Script.module(TokensAdapter.class, "tokens.js", "isTokenHidden");

  @Override
  public Script reading() {
    return READING;
  }

  @Override
  public void enter(Control field, String value) {
    tokens(field).forEach(token -> remove(field, token));
    Entry.enter(field, value);
  }

  @Override
  public void select(Control field, String option) {
    List<String> before = tokens(field);
    if (before.contains(Normaliser.normalise(option))) {
      return;
    }
    if (Suggestions.areOffered(field)) {
      Suggestions.typeAndPick(field, option);
    } else {
      Entry.enter(field, option);
    }
    awaitNewToken(field, before);
  }

  /** Makes a token of typed text. */
  public static void add(Control field, String text) {
    List<String> before = tokens(field);
    Entry.enter(field, text);
    awaitNewToken(field, before);
  }

  /** The app decides on a token's text. */
  private static void awaitNewToken(Control field, List<String> before) {
    Effect.await(
        field,
        "a new token",
        state -> !before.containsAll(state.values()) || state.values().size() > before.size());
  }

  /** Deletes a token. */
  public static void remove(Control field, String text) {
    String token = Normaliser.normalise(text);
    int before = Collections.frequency(tokens(field), token);
    // With the focus, the field shows all of its tokens, except on a phone.
    field.pressKeys();
    Script deleter = DELETER.with(token);
    Control icon = Parts.of(field, "the delete icon of the token " + literal(text), deleter);
    if (field.read(IS_HIDDEN.with(token)).asBoolean()) {
      icon.press();
    }
    icon.press();
    Effect.await(
        field,
        "no token " + literal(text),
        state -> Collections.frequency(state.values(), token) < before);
    Pickers.closeDialog(field);
  }

  private static List<String> tokens(Control field) {
    return new FieldState(field.read(READING)).values();
  }
}
