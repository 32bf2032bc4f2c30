package io.github.opa4j.features.team;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;

/** A step that needs neither browser nor backend. */
public class NumberSteps {
  @Then("{int} is positive")
  public void isPositive(int number) {
    assertThat(number).withFailMessage("%d is not positive", number).isPositive();
  }
}
