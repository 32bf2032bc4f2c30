package io.github.opa4j.examples.walkthrough;

import static io.github.opa4j.backend.OperationPattern.delete;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.SoftChecks;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaJourney;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

@OpaJourney
@MockApp("webapp")
class ShoppingIT {
  record Shop(Opa opa, MockBackend backend, InvoicesPage invoices) {
    void open() {
      opa.open(backend.appUrl());
    }
  }

  @BeforeAll
  void openTheApp(Shop shop) {
    shop.open();
  }

  @Test
  @Order(1)
  void opensAnInvoice(InvoicesPage invoices) {
    invoices.iShouldSeeInvoices(8).iOpenTheInvoice("Milk");
  }

  @Test
  @Order(2)
  void goesBackToTheList(Opa opa, InvoicesPage invoices) {
    assertThat(opa.router()).hasRoute("detail");
    opa.back();
    invoices.iShouldSeeInvoices(8);
  }

  @Test
  @Order(3)
  void hasChangedNothing(Opa opa, MockBackend backend, InvoicesPage invoices) {
    SoftChecks.assertSoftly(opa, () -> {
      invoices.iShouldSeeInvoices(8);
      backend.odata().verify(0, delete("Invoices"));
    });
  }
}
