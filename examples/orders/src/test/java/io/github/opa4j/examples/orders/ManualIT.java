package io.github.opa4j.examples.orders;

import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.backend.OperationPattern.call;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Control;
import io.github.opa4j.Opa;
import io.github.opa4j.backend.Hold;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.backend.MockService;
import io.github.opa4j.junit.OpaTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of the docs that use this app. */
@OpaTest
@MockApp("webapp")
class ManualIT {
  @Test
  void changesData(MockBackend backend) {
    MockService odata = backend.odata();
    odata.replaceRows("Orders", List.of());
    odata.addRow("Orders", Map.of("ID", 1, "Customer", "Ada"));
    odata.updateRow(
        "Orders", Map.of("ID", 1), Map.of("Customer", "Grace")); // the app's ETag is now stale
    odata.onCall("ship", call -> call.updateEntity(Map.of("Status", "Shipped")));
    odata.expireCsrfToken();
    assertThat(odata.rows("Orders")).extracting("Customer").containsExactly("Grace");
  }

  @Test
  void savesAndHoldsASave(Opa opa, MockBackend backend) {
    MockService odata = backend.odata();
    opa.open(backend.appUrl() + "#/orders/1");
    opa.find(id("editButton")).press();
    Control save = opa.find(id("saveButton").inView("Order")); // lazy: nothing happens yet
    save.press(); // waits, then clicks for real
    assertThat(opa.journal()).hasToast("Order saved"); // retries until the deadline
    opa.find(id("editButton")).press();
    Hold saving = odata.on(call("draftActivate")).hold();
    opa.find(id("saveButton")).press();
    assertThat(opa.find(id("orderForm"))).isBusy();
    saving.release();
    assertThat(opa.journal()).hasToast("Order saved");
  }
}
