package io.github.opa4j.examples.testng;

import static io.github.opa4j.backend.OperationPattern.read;

import io.github.opa4j.backend.MockApp;
import io.github.opa4j.testng.OpaTestCase;
import org.testng.annotations.BeforeMethod;
import org.testng.annotations.Test;

@MockApp("../walkthrough/webapp")
public class SearchIT extends OpaTestCase {
  @BeforeMethod
  public void openTheApp() {
    opa().open(backend().appUrl());
  }

  @Test
  public void searchingAsksTheService() {
    page(InvoicesPage.class).iSearchFor("Bread").iShouldSeeInvoices(2);
    backend().odata().verify(2, read("Invoices"));
  }
}
