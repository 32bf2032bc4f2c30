package io.github.opa4j.reports.glue;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import io.cucumber.java.en.Given;

public class PlainSteps {
  private Scenario scenario;

  @Before
  public void remember(Scenario scenario) {
    this.scenario = scenario;
  }

  @Given("a step passes")
  public void passes() {}

  @Given("a step fails with {string}")
  public void fails(String message) {
    throw new AssertionError(message);
  }

  @Given("a step attaches {string}")
  public void attaches(String text) {
    scenario.log(text);
    scenario.attach(new byte[] {1, 2, 3}, "application/pdf", "invoice.pdf");
  }

  @Given("I enter {string} into the {string} field")
  public void enters(String text, String field) {}

  @Given("a step has the table")
  public void hasTable(DataTable table) {}

  @Given("a step never ends")
  public void hangs() throws InterruptedException {
    System.out.println("hanging");
    Thread.currentThread().join();
  }
}
