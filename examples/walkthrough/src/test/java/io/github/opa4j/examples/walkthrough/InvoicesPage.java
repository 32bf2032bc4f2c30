package io.github.opa4j.examples.walkthrough;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.controls.Table;
import io.github.opa4j.pages.PageObject;
import io.github.opa4j.pages.Scope;

/** A page object that is written by hand, where the others extend generated ones. */
public class InvoicesPage extends PageObject {
  public InvoicesPage(Opa opa) {
    super(opa, Scope.view("InvoiceList"));
  }

  public InvoicesPage iOpenTheInvoice(String name) {
    invoices().row(name).press();
    return this;
  }

  public InvoicesPage iShouldSeeInvoices(int count) {
    assertThat(invoices()).hasRowCount(count);
    return this;
  }

  private Table invoices() {
    return byId("invoiceList").asType(Table::new);
  }
}
