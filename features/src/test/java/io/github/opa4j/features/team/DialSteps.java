package io.github.opa4j.features.team;

import io.cucumber.java.en.Then;
import io.github.opa4j.Control;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Places;
import io.github.opa4j.features.spi.Topic;

@Topic("Dials")
public class DialSteps {
  @Then("{control} points at {opaText}{opaScope}")
  @Doc(example = "the \"heat\" dial points at \"High\"")
  public void pointsAt(Control dial, String mark, Places places) {
    new Dial(places.narrow(dial)).checkAt(mark);
  }
}
