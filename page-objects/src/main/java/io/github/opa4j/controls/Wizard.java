package io.github.opa4j.controls;

import io.github.opa4j.Control;
import io.github.opa4j.Expectation;
import io.github.opa4j.Script;
import io.github.opa4j.Selector;
import io.github.opa4j.Selectors;
import io.github.opa4j.controls.spi.Way;
import io.github.opa4j.support.text.Words;
import org.assertj.core.api.AssertProvider;

/** A {@code sap.m.Wizard}. A step is named by its title or stable ID. */
public final class Wizard extends TypedControl implements AssertProvider<WizardAssert> {
  private static final Script WAY =
      Script.module(Wizard.class, "internal/container/wizard.js", "wayToStep");
  private static final Script BUTTON =
      Script.module(Wizard.class, "internal/container/wizard.js", "nextButton");
  private static final Script PROGRESS =
      Script.module(Wizard.class, "internal/container/wizard.js", "stepsReached");

  /** Takes the wizard. */
  public Wizard(Control control) {
    super(control, Wizard.class);
  }

  /** Presses the button of the furthest step, and waits until the next has opened. */
  public Wizard next() {
    opa().step("go to the next step of " + this, () -> {
      int before = control().read(PROGRESS).asInt();
      button(false).press();
      control()
          .waitUntil(
              Expectation.of("has opened another step", PROGRESS, now -> now.asInt() > before)
                  .showing(now -> "it has come to step " + now));
    });
    return this;
  }

  /** Presses the button of the last step. What follows is up to the app. */
  public void finish() {
    opa().step("finish " + this, () -> button(true).press());
  }

  /** Goes to a step that it has reached before, through the circles at its top. */
  public Wizard select(String step) {
    wayTo(step).go(control(), "select the step " + Words.literal(step) + " of " + this);
    return this;
  }

  private Control button(boolean finishing) {
    Selector button = Selectors.located("its button", BUTTON.with(finishing));
    return opa().find(button.within(control().selector()).describedAs("its button"));
  }

  static Way wayTo(String step) {
    return new Way("is at the step " + Words.literal(step), WAY.with(step));
  }

  @Override
  public WizardAssert assertThat() {
    return new WizardAssert(control());
  }
}
