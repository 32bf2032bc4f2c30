package io.github.opa4j.features.internal.steps;

import io.cucumber.java.en.When;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import io.github.opa4j.support.text.Words;

/** Chooses where the following steps look. */
@Topic("Windows and frames")
public final class WindowSteps {
  private static final Script IS_NAMED =
      Script.module(WindowSteps.class, "steps.js", "isFrameNamed");

  private final Journey journey;

  public WindowSteps(Journey journey) {
    this.journey = journey;
  }

  @When("I switch to the new window")
  @Doc(example = "I switch to the new window", note = "A tab or window that the page has opened.")
  public void toNewWindow() {
    journey.switchTo(journey.session().newWindow());
  }

  @When("I switch to the {opaText} window")
  @Doc(example = "I switch to the \"Help\" window", note = "Name the window by its title.")
  public void toWindow(String title) {
    journey.switchTo(journey.session().window(title));
  }

  @When("I switch to the {opaText} frame")
  @Doc(
      example = "I switch to the \"Preview\" frame",
      note = "Name the frame by its ID, name or title.")
  public void toFrame(String name) {
    Selector frames = Selectors.css("iframe, frame");
    journey.switchTo(journey
        .opa()
        .frame(frames
            .and(Selectors.matching("named " + Words.literal(name), IS_NAMED.with(name)))
            .describedAs("the " + Words.literal(name) + " frame")));
  }

  @When("I switch to the app's frame")
  @Doc(
      example = "I switch to the app's frame",
      note = "That is the largest visible frame, where a launchpad shows the active app.")
  public void toAppFrame() {
    journey.switchTo(journey.opa().appFrame());
  }

  @When("I switch back to the main page")
  @Doc(
      example = "I switch back to the main page",
      note = "Leaves all frames, and returns to the first window.")
  public void toMainPage() {
    journey.switchTo(journey.session());
  }
}
