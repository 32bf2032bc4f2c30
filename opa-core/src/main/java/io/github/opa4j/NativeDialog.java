package io.github.opa4j;

import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;
import org.openqa.selenium.Alert;

/** A handle for the browser's own alert, confirm or prompt dialog. Each call waits for it to open. */
public final class NativeDialog implements AssertProvider<NativeDialogAssert> {
  private final Opa opa;

  NativeDialog(Opa opa) {
    this.opa = opa;
  }

  /** Returns its message. */
  public String text() {
    return opa.step("read the native dialog", () -> await().getText());
  }

  /** Presses OK. */
  public void accept() {
    opa.step("accept the native dialog", () -> await().accept());
  }

  /** Types an answer into a prompt, and presses OK. */
  public void accept(String answer) {
    opa.step("answer the native dialog with " + Words.literal(answer), () -> {
      Alert prompt = await();
      prompt.sendKeys(answer);
      prompt.accept();
    });
  }

  /** Presses Cancel. */
  public void dismiss() {
    opa.step("dismiss the native dialog", () -> await().dismiss());
  }

  Alert await() {
    return opa.session().popups.awaitDialog(opa.viewpoint());
  }

  @Override
  public NativeDialogAssert assertThat() {
    return new NativeDialogAssert(opa, this);
  }
}
