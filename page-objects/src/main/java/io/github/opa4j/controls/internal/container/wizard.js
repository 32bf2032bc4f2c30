import * as ui5 from "opa4j";
import { pickNamed } from "../../spi/pick-named.js";

/**
 * @param {Control} wizard
 * @param {Toolbox} _
 * @param {boolean} finishing
 * @returns {Control} the button that leads on from the furthest step
 */
export function nextButton(wizard, _, finishing) {
  const step = wizard.getProgressStep();
  const title = JSON.stringify(ui5.normalise(step.getTitle()));
  const last = wizard.getEnableBranching()
    ? step._isLeaf()
    : wizard.getProgress() === wizard.getSteps().length;
  if (last !== finishing) {
    throw ui5.notYet(`its step ${title} is ${last ? "the last; use finish()" : "not the last"}`);
  }
  if (!wizard.getShowNextButton()) {
    throw ui5.notYet("it shows no button of its own; press the one that the app has made");
  }
  if (!step.getValidated()) {
    throw ui5.notYet(`its step ${title} is not valid, so it shows no button`);
  }
  return wizard._getNextButton();
}

/**
 * @param {Control} wizard
 * @param {Toolbox} _
 * @param {string} name
 * @returns {Progress}
 */
export function wayToStep(wizard, _, name) {
  const step = pickNamed(wizard.getSteps(), "step", name, (each) => [each.getTitle()]);
  const navigator = wizard._getProgressNavigator();
  const reached = wizard._aStepPath ?? wizard._stepPath;
  const current = reached[navigator.getCurrentStep() - 1];
  const circles = navigator.getDomRef()?.querySelectorAll(".sapMWizardProgressNavStep");
  const circle = circles?.[reached.indexOf(step)];
  return {
    actual:
      `it is at the step ${JSON.stringify(ui5.normalise(current?.getTitle()))}` +
      (reached.includes(step) ? "" : `, and has not reached ${JSON.stringify(name)}`),
    arrived: current === step,
    next: ["the step's circle", circle?.querySelector("[class*=Circle]") ?? circle],
  };
}

/**
 * @param {Control} wizard
 */
export function stepsReached(wizard) {
  return wizard.getProgress();
}
