package io.github.opa4j.examples.walkthrough.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.examples.walkthrough.views.HelloDialogFragment;

/** The dialog that both buttons open. */
public final class HelloDialog extends HelloDialogFragment {

  public HelloDialog(Opa opa) {
    super(opa);
  }

  public HelloDialog iShouldSeeTheTitle(String title) {
    assertThat(helloDialog()).isOpen().hasTitle(title);
    return this;
  }

  public void iCloseIt() {
    helloDialogCloseButton().press();
    assertThat(helloDialog()).isClosed();
  }
}
