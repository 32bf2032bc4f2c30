package io.github.opa4j.features.team;

import static org.assertj.core.api.Assertions.assertThat;

import io.cucumber.cucumberexpressions.Expression;
import io.cucumber.java.en.Then;
import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.features.internal.glue.Journey;
import io.github.opa4j.features.internal.steps.Parameters;
import io.github.opa4j.features.internal.steps.StepMatcher;
import io.github.opa4j.reports.Inspection;
import java.util.List;
import java.util.regex.Pattern;

/** Holds what {@code opa inspect} prints against what a step makes of it. */
public class InspectedNames {
  private static final Script NAMES =
      Script.of("(subject, ui5) => [ui5.gherkin(subject) ?? '', ui5.stepWords(subject) ?? '']");

  private final Journey journey;

  public InspectedNames(Journey journey) {
    this.journey = journey;
  }

  @Then("each name that inspect prints finds its own control")
  public void findEach() {
    List<String> printed = Pattern.compile("(?m)  (the .*)$")
        .matcher(Inspection.of(journey.opa(), List.of(), true))
        .results()
        .map(found -> found.group(1))
        .toList();
    Expression control =
        StepMatcher.expressionsWith(Parameters.of(() -> journey)).createExpression("{control}");

    assertThat(printed).hasSizeGreaterThan(30).doesNotHaveDuplicates().allSatisfy(name -> {
      Control found = (Control) control
          .match(name)
          .orElseThrow(() -> new AssertionError("No step can say " + name))
          .get(0)
          .getValue();
      assertThat(found.read(NAMES).asStrings()).contains(name);
    });
  }
}
