package io.github.opa4j.features.team;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;

/** A team's steps that a built-in one would match too. They need no page. */
public class OwnWords {
  @When("I tap the {string} button")
  public void tap(String name) {}

  @Then("^the tree has (\\d+) rows$")
  public void hasRows(int count) {}

  @When("I ring {control}")
  public void ring(Control control) {
    throw new AssertionError("It was taken for a control");
  }

  @When("I ring the dialog")
  public void ringDialog() {}
}
