package io.github.opa4j.features.internal.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.datatable.DataTable;
import io.cucumber.java.en.Then;
import io.github.opa4j.Control;
import io.github.opa4j.KnownViolation;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.spi.Doc;
import io.github.opa4j.features.spi.Topic;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The health of the page as a whole. */
@Topic("Errors and accessibility")
public final class PageSteps {
  private final Journey journey;

  public PageSteps(Journey journey) {
    this.journey = journey;
  }

  @Then("there are no page errors")
  @Doc(
      example = "there are no page errors",
      note = "There has been no console error, uncaught exception or failed request.")
  public void hasNoErrors() {
    assertThat(journey.opa().journal()).hasNoErrors();
  }

  @Then("the app has reported the error {opaText}")
  @Doc(
      example = "the app has reported the error \"No connection\"",
      note = "A page error contains this text. That error then raises no doubt.")
  public void hasError(String part) {
    assertThat(journey.opa().journal()).hasError(part);
  }

  @Then("there are no accessibility violations")
  @Doc(
      example = "there are no accessibility violations",
      note = "Uses axe-core's rules for WCAG 2.2 A and AA. A failure names each control.")
  public void isAccessible() {
    assertThat(journey.opa()).isAccessible();
  }

  @Then("there are no accessibility violations except {string}")
  @Doc(example = "there are no accessibility violations except \"color-contrast, label\"")
  public void isAccessibleExcept(String rules) {
    assertThat(journey.opa())
        .isAccessible(Stream.of(rules.strip().split("\\s*,\\s*", -1))
            .map(KnownViolation::of)
            .toArray(KnownViolation[]::new));
  }

  @Then("{opaPage} has no accessibility violations except(:)")
  @Doc(
      example = "the page has no accessibility violations except:",
      note = "Each line has a rule, and optionally the one control in which it is accepted.")
  public void isAccessibleBut(String page, DataTable accepted) {
    assertThat(journey.opa()).isAccessible(known(accepted));
  }

  @Then("there are no accessibility violations in {control}")
  @Doc(example = "there are no accessibility violations in the \"helloDialog\" dialog")
  public void isAccessibleIn(Control control) {
    assertThat(control).isAccessible();
  }

  @Then("{opaTarget} has no accessibility violations except{opaScope}(:)")
  @Doc(example = "the \"helloDialog\" dialog has no accessibility violations except:")
  public void isAccessibleInBut(Control control, Scope scope, DataTable accepted) {
    assertThat(scope.narrow(control)).isAccessible(known(accepted));
  }

  private KnownViolation[] known(DataTable table) {
    if (table.width() > 2) {
      throw new IllegalArgumentException("Each line needs a rule and at most one control.");
    }
    return table.cells().stream().map(this::known).toArray(KnownViolation[]::new);
  }

  private KnownViolation known(List<@Nullable String> line) {
    KnownViolation rule = KnownViolation.of(Objects.toString(line.get(0), ""));
    String place = line.size() < 2 ? null : line.get(1);
    return place == null ? rule : rule.in(Scope.selectorOf(place, journey));
  }
}
