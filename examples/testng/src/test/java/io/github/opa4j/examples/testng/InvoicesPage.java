package io.github.opa4j.examples.testng;

import static io.github.opa4j.Selectors.type;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.controls.Table;
import io.github.opa4j.pages.PageObject;
import io.github.opa4j.pages.Scope;

class InvoicesPage extends PageObject {
  InvoicesPage(Opa opa) {
    super(opa, Scope.view("InvoiceList"));
  }

  InvoicesPage iSearchFor(String name) {
    find(type("sap.m.SearchField")).enter(name);
    return this;
  }

  InvoicesPage iShouldSeeInvoices(int count) {
    assertThat(byId("invoiceList").asType(Table::new)).hasRowCount(count);
    return this;
  }
}
