package io.github.opa4j.examples.walkthrough.pages;

import io.github.opa4j.Opa;
import io.github.opa4j.examples.walkthrough.views.HelloPanelView;

/** The name field and its two buttons. */
public final class GreetingPanel extends HelloPanelView {

  public GreetingPanel(Opa opa) {
    super(opa);
  }

  public GreetingPanel iEnterTheName(String name) {
    nameInput().enter(name);
    return this;
  }

  public void iSayHello() {
    sayHelloButton().press();
  }

  public HelloDialog iOpenTheDialog() {
    helloDialogButton().press();
    return new HelloDialog(opa());
  }
}
