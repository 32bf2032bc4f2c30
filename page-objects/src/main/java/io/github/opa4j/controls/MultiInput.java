package io.github.opa4j.controls;

import static io.github.opa4j.support.text.Words.literal;

import io.github.opa4j.Control;
import io.github.opa4j.controls.internal.field.Fields;
import io.github.opa4j.controls.internal.text.TokensAdapter;

/**
 * A field of tokens, which are its {@linkplain #values values}. {@link #select} adds one from the
 * suggestions, and {@link #enter} replaces them all by one.
 */
public final class MultiInput extends Input {
  /** Takes a {@code sap.m.MultiInput}. */
  public MultiInput(Control control) {
    super(ofType(control, MultiInput.class));
  }

  /** Types a text, presses Enter, and waits until the app has made a token of it. */
  public void addToken(String text) {
    Fields.act(
        control(),
        "add the token " + literal(text) + " to " + this,
        field -> TokensAdapter.add(field, text));
  }

  /** Deletes the token with this text, also when it is hidden behind "n More". */
  public void removeToken(String text) {
    Fields.act(
        control(),
        "remove the token " + literal(text) + " from " + this,
        field -> TokensAdapter.remove(field, text));
  }
}
