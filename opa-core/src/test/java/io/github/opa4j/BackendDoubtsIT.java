package io.github.opa4j;

import static io.github.opa4j.Selectors.id;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;

@OpaTest(settings = "opa.strict=true")
@MockApp("../examples/walkthrough/webapp")
class BackendDoubtsIT {
  private static final Script BAD_FILTER = Script.of("""
      (list, ui5) => {
        const Filter = ui5.module("sap/ui/model/Filter");
        list.getBinding("items").filter(new Filter("Nmae", "EQ", 1), "Application");
      }""");

  @Test
  void aListThatAFailedReadHasEmptiedFailsTheNextCheck(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());
    opa.find(id("invoiceList")).read(BAD_FILTER);

    assertThatThrownBy(() -> assertThat(opa.find(id("invoiceList"))).isVisible())
        .hasMessageFindingMatch(
            "Cause: +GET Invoices.* got 400 .* which the test had not arranged");
  }
}
