package io.github.opa4j.examples.walkthrough;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.examples.walkthrough.pages.InvoicesPanel;
import io.github.opa4j.junit.OpaTest;
import java.time.Duration;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("webapp")
class BackendIT {

  @Test
  void aSlowBackendNeedsNoWaitingInTheTest(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
    backend.delay(Duration.ofMillis(400));

    new InvoicesPanel(opa)
        .iSearchFor("Coffee")
        .iShouldSeeOnly("Coffee")
        .iOpenTheInvoice("Coffee")
        .iShouldSeeTheInvoice("Coffee", "ACME");
  }

  @Test
  void aFailingReadShowsTheServersMessage(Opa opa, MockBackend backend) {
    backend.odata().on(read("Invoices")).fail(500, "The ledger is closed");

    opa.open(backend.appUrl());

    assertThat(opa.find(id("serviceError"))).containsText("The ledger is closed");
    assertThat(new InvoicesPanel(opa).invoiceList()).containsText("No invoices found");
  }
}
