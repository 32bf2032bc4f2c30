package io.github.opa4j.examples.walkthrough.pages;

import io.github.opa4j.Opa;
import io.github.opa4j.examples.walkthrough.views.OverviewView;

/** The start page. */
public final class OverviewPage extends OverviewView {

  public OverviewPage(Opa opa) {
    super(opa);
  }

  @Override
  public GreetingPanel helloPanel() {
    return new GreetingPanel(opa());
  }

  @Override
  public InvoicesPanel invoices() {
    return new InvoicesPanel(opa());
  }

  public HelloDialog iOpenTheDialog() {
    headerDialogButton().press();
    return new HelloDialog(opa());
  }
}
