package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;

/** One step of a {@link Wizard}. */
public final class WizardStep extends TypedControl {
  private static final Script WIZARD =
      Script.module(WizardStep.class, "internal/container/wizard.js", "wizardOf");
  private static final Script BY_ID =
      Script.module(WizardStep.class, "internal/subject.js", "withId");

  /** Takes the step. */
  public WizardStep(Control control) {
    super(control, WizardStep.class);
  }

  /** Goes to it through its circle at the top of the wizard, which must have reached it before. */
  public void press() {
    opa().step("press " + this, () -> {
      // The wizard may render only its current step.
      Control step = opa().find(control().selector().includingHidden().describedAs(toString()));
      Selector wizard = Selectors.located("the wizard of " + this, BY_ID.with(step.read(WIZARD)));
      String title = step.property("title").asString();
      new Wizard(opa().find(wizard)).select(title);
    });
  }
}
