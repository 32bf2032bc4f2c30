package io.github.opa4j.examples.walkthrough.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.examples.walkthrough.views.InvoiceListView;

/** The table of invoices with its toolbar. */
public final class InvoicesPanel extends InvoiceListView {

  public InvoicesPanel(Opa opa) {
    super(opa);
  }

  public InvoicesPanel iSearchFor(String query) {
    searchField().search(query);
    return this;
  }

  public InvoicesPanel iSortBy(String column) {
    sortSelect().select(column);
    return this;
  }

  public DetailPage iOpenTheInvoice(String name) {
    invoiceList().row("Name", name).press();
    return new DetailPage(opa());
  }

  public InvoicesPanel iShouldSeeOnly(String... names) {
    assertThat(invoiceList()).hasColumnTexts("Name", names);
    return this;
  }
}
