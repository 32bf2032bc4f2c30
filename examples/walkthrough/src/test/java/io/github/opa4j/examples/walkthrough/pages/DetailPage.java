package io.github.opa4j.examples.walkthrough.pages;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.examples.walkthrough.views.DetailView;

/** One invoice. */
public final class DetailPage extends DetailView {

  public DetailPage(Opa opa) {
    super(opa);
  }

  public DetailPage iShouldSeeTheInvoice(String name, String supplier) {
    assertThat(invoiceHeader()).hasProperty("title", name);
    assertThat(supplierName()).hasText(supplier);
    return this;
  }

  public OverviewPage iGoBack() {
    detailPage().back();
    return new OverviewPage(opa());
  }
}
