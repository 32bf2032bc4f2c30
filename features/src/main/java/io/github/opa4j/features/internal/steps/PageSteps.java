package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.java.en.Then;
import io.github.opa4j.Control;
import io.github.opa4j.Selectors;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.StepContext;
import io.github.opa4j.features.spi.Topic;
import java.util.List;

/** The health of the page as a whole. */
@Topic("Errors and accessibility")
public final class PageSteps {
  private final StepContext context;

  public PageSteps(StepContext context) {
    this.context = context;
  }

  @Then("there are no page errors")
  @Doc(
      example = "there are no page errors",
      note = "No console error, uncaught exception or failed request so far.")
  public void hasNoErrors() {
    assertThat(context.opa().journal()).hasNoErrors();
  }

  @Then("the app has reported the error {opaText}")
  @Doc(
      example = "the app has reported the error \"No connection\"",
      note = "A page error that contains this text. It is then expected, and no doubt.")
  public void hasError(String part) {
    assertThat(context.opa().journal()).hasError(part);
  }

  @Then("there are no accessibility violations")
  @Doc(
      example = "there are no accessibility violations",
      note = "Of the WCAG 2.2 A and AA rules of axe-core. A failure names each control.")
  public void isAccessible() {
    Accessibility.check(page(), List.of());
  }

  @Then("there are no accessibility violations except {string}")
  @Doc(example = "there are no accessibility violations except \"color-contrast, label\"")
  public void isAccessibleExcept(String rules) {
    Accessibility.check(page(), List.of(rules.strip().split("\\s*,\\s*", -1)));
  }

  @Then("there are no accessibility violations in {control}")
  @Doc(example = "there are no accessibility violations in the \"helloDialog\" dialog")
  public void isAccessibleIn(Control control) {
    Accessibility.check(control, List.of());
  }

  private Control page() {
    return context.opa().find(Selectors.css("html").includingHidden().describedAs("the page"));
  }
}
