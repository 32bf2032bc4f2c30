package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.controls.internal.container.ItemNames;

/** Assertions on a {@link Wizard}. */
public final class WizardAssert extends AbstractControlAssert<WizardAssert> {
  private static final Script FURTHEST =
      Script.module(WizardAssert.class, "internal/container/wizard.js", "furthestStep");

  WizardAssert(Control control) {
    super(control);
  }

  /** This step is the one that the circles at its top mark. */
  public WizardAssert hasSelectedStep(String step) {
    return satisfies(Wizard.wayTo(step).arrival());
  }

  /** It has exactly these steps, in this order. With branches, they are those reached so far. */
  public WizardAssert hasSteps(String... names) {
    return satisfies(ItemNames.being("steps", "wizard.js", "stepNames", names));
  }

  /** Its furthest step is valid, so a person can go on or finish. */
  public WizardAssert canAdvance() {
    return advances("can advance", true);
  }

  /** Its furthest step is not valid, so a person can neither go on nor finish. */
  public WizardAssert cannotAdvance() {
    return advances("cannot advance", false);
  }

  private WizardAssert advances(String claim, boolean valid) {
    return satisfies(Expectation.of(claim, FURTHEST, step -> step.get("valid").is(valid))
        .showing(
            step -> "its step " + step.get("title") + (valid ? " is not valid" : " is valid")));
  }
}
