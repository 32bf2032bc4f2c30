package io.github.opa4j.examples.walkthrough;

import static com.github.tomakehurst.wiremock.client.WireMock.get;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static io.github.opa4j.Selectors.id;
import static io.github.opa4j.Selectors.text;
import static io.github.opa4j.backend.OperationPattern.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Device;
import io.github.opa4j.Launch;
import io.github.opa4j.Opa;
import io.github.opa4j.Script;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.controls.Table;
import io.github.opa4j.junit.OpaTest;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The examples of the docs that use this app. */
@OpaTest
@MockApp("webapp")
class ManualIT {
  @Test
  void showsAnError(Opa opa, MockBackend backend) {
    backend.odata().on(read("Invoices")).fail(500, "The ledger is closed");
    opa.open(backend.appUrl());
    opa.waitFor(text("The ledger is closed"));
    backend.odata().verify(1, read("Invoices"));
  }

  @Test
  void stubsAndTables(Opa opa, MockBackend backend) {
    backend.wireMock().stubFor(get("/api/user").willReturn(okJson("{\"name\": \"Ada\"}")));

    // The real file, late:
    backend
        .wireMock()
        .stubFor(get("/Component.js")
            .willReturn(ok().withFixedDelay(500).withTransformers(MockBackend.PASS_THROUGH)));
    opa.open(backend.appUrl());
    assertThat(opa.read(Script.of("async () => (await (await fetch('/api/user')).json()).name"))
            .asString())
        .isEqualTo("Ada");

    Table invoices = opa.find(id("invoiceList")).asType(Table::new);
    assertThat(invoices).hasRowCount(8);
    invoices.row("Name", "Milk").press();
    opa.back();
    new InvoicesPage(opa).iShouldSeeInvoices(8).iOpenTheInvoice("Milk");
    assertThat(opa).hasHash("/detail/1");
  }

  @Test
  void launches(Opa opa, MockBackend backend) {
    String url = backend.appUrl();
    opa.open(Launch.page(url).language("de").device(Device.PHONE).hash("/detail/1"));

    opa.router().goTo("detail", Map.of("id", 2));
    assertThat(opa.router()).hasRoute("detail", Map.of("id", 2));

    opa.open(Launch.component(url).componentData(Map.of("mode", "edit"))); // needs no HTML page
    assertThat(opa.component().componentData().get("mode").asString()).isEqualTo("edit");
  }
}
