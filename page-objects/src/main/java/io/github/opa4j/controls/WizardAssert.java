package io.github.opa4j.controls;

import io.github.opa4j.AbstractControlAssert;
import io.github.opa4j.Control;

/** Assertions on a {@link Wizard}. */
public final class WizardAssert extends AbstractControlAssert<WizardAssert> {
  WizardAssert(Control control) {
    super(control);
  }

  /** This step is the one that the circles at its top mark. */
  public WizardAssert hasSelectedStep(String step) {
    return satisfies(Wizard.wayTo(step).arrival());
  }
}
