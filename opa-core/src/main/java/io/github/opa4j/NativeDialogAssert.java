package io.github.opa4j;

import io.github.opa4j.internal.wait.Unmet;
import io.github.opa4j.spi.Problem;
import io.github.opa4j.support.text.Normaliser;
import io.github.opa4j.support.text.Words;

/** Assertions on a {@link NativeDialog}. They leave it open. */
public final class NativeDialogAssert extends RetryingAssert<NativeDialogAssert> {
  private final NativeDialog dialog;

  NativeDialogAssert(Opa opa, NativeDialog dialog) {
    super(opa);
    this.dialog = dialog;
  }

  /** A native dialog opens with this whole message, white space normalised. */
  public NativeDialogAssert hasText(String text) {
    return check("the native dialog has the text " + Words.literal(text), () -> {
      // The page stands still while the dialog is open, so its message cannot change.
      String actual = dialog.await().getText();
      if (!Normaliser.normalise(actual).equals(Normaliser.normalise(text))) {
        throw new Unmet(
            Problem.of("otherNativeDialog").comparing(Words.literal(text), Words.literal(actual)));
      }
    });
  }
}
