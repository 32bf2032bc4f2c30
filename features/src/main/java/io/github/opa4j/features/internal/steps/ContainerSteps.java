package io.github.opa4j.features.internal.steps;

import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.github.opa4j.Control;
import io.github.opa4j.controls.Page;
import io.github.opa4j.controls.Wizard;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Places;
import io.github.opa4j.features.spi.Topic;

/** What only wizards and pages can do. */
@Topic("Wizards and pages")
public final class ContainerSteps {
  @When("I go to the next step in {opaTarget}")
  @Doc(
      example = "I go to the next step in the \"checkout\" wizard",
      note = "`I select` goes back to an earlier step.")
  public void next(Control wizard) {
    new Wizard(wizard).next();
  }

  @When("I finish {opaTarget}")
  @Doc(example = "I finish the \"checkout\" wizard", note = "Presses the button of its last step.")
  public void finish(Control wizard) {
    new Wizard(wizard).finish();
  }

  @When("I go back from {opaTarget}")
  @Doc(
      example = "I go back from the \"Order\" page",
      note = "Presses the back button in the page's header.")
  public void back(Control page) {
    new Page(page).back();
  }

  @Then("{control} can advance{opaScope}")
  @Doc(
      example = "the \"checkout\" wizard can advance",
      note = "The last step that was reached is valid.")
  public void canAdvance(Control wizard, Places places) {
    new Wizard(places.narrow(wizard)).assertThat().canAdvance();
  }

  @Then("{control} cannot advance{opaScope}")
  @Doc(example = "the \"checkout\" wizard cannot advance")
  public void cannotAdvance(Control wizard, Places places) {
    new Wizard(places.narrow(wizard)).assertThat().cannotAdvance();
  }
}
