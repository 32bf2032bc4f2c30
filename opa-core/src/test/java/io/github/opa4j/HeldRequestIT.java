package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.type;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.backend.Hold;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("../examples/walkthrough/webapp")
class HeldRequestIT {
  @Test
  void aHeldRequestIsNotAwaitedUntilItIsReleased(Opa opa, MockBackend backend) {
    Hold invoices = backend.odata().on(read("Invoices")).hold();
    Controls rows = opa.findAll(type("sap.m.ColumnListItem"));

    opa.open(backend.appUrl());
    assertThat(opa.find(id("invoiceList"))).isBusy();
    assertThat(rows.count()).isZero();

    invoices.release();
    assertThat(rows.count()).isPositive();
  }
}
