package io.github.opa4j.examples.walkthrough;

import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.examples.walkthrough.pages.InvoicesPanel;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("webapp")
class InvoicesIT {
  InvoicesPanel invoices;

  @BeforeEach
  void openTheApp(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
    invoices = new InvoicesPanel(opa);
  }

  @Test
  void searchingAsksTheService(MockBackend backend) {
    invoices.iSearchFor("Bread").iShouldSeeOnly("Rye Bread", "Seed Bread");
    backend.odata().verify(2, read("Invoices"));

    invoices.iSearchFor("Caviar");
    assertThat(invoices.invoiceList()).hasRowCount(0).containsText("No invoices found");
  }

  @Test
  void invoicesAreGroupedBySupplierUntilTheyAreSorted() {
    assertThat(invoices.invoiceList()).hasGroupHeaders("ACME", "Baltic Bakers", "Casa Verde");

    invoices.iSortBy("Quantity");

    assertThat(invoices.invoiceList())
        .hasColumnTexts("Quantity", "2", "3", "4", "6", "8", "12", "15", "30")
        .hasGroupHeaders();
  }
}
