package io.github.opa4j.examples.walkthrough;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.opa4j.Opa;
import io.github.opa4j.backend.MockApp;
import io.github.opa4j.backend.MockBackend;
import io.github.opa4j.examples.walkthrough.pages.DetailPage;
import io.github.opa4j.examples.walkthrough.pages.OverviewPage;
import io.github.opa4j.examples.walkthrough.views.NotFoundView;
import io.github.opa4j.junit.OpaTest;
import org.junit.jupiter.api.Test;

@OpaTest
@MockApp("webapp")
class NavigationIT {

  @Test
  void aRowLeadsToItsInvoiceAndBack(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl());

    DetailPage detail = new OverviewPage(opa).invoices().iOpenTheInvoice("Milk");
    detail.iShouldSeeTheInvoice("Milk", "ACME");
    assertThat(opa).hasHash("/detail/1");

    OverviewPage overview = detail.iGoBack();
    assertThat(overview.invoices().invoiceList()).hasRowCount(8);
    assertThat(opa).hasHash("");
  }

  @Test
  void aDeepLinkShowsItsInvoice(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl() + "#/detail/3");

    new DetailPage(opa).iShouldSeeTheInvoice("Olive Oil", "Casa Verde").rating().rate(4);

    assertThat(opa.journal()).hasToast("You rated this product 4 out of 5");
  }

  @Test
  void aLinkToAMissingInvoiceSaysSo(Opa opa, MockBackend backend) {
    opa.open(backend.appUrl() + "#/detail/99");

    NotFoundView notFound = new NotFoundView(opa);
    assertThat(notFound.notFoundText()).hasText("This page does not exist.");
    notFound.overviewLink().press();

    assertThat(new OverviewPage(opa).invoices().invoiceList()).hasRowCount(8);
  }
}
