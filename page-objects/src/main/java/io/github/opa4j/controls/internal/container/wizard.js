import * as ui5 from "opa4j";
import { pickNamed } from "../../spi/pick-named.js";

/** @type {(wizard: Control) => Control[]} */
const pathOf = (wizard) => wizard._aStepPath ?? wizard._stepPath;

/** @type {(wizard: Control) => Control} */
const currentStep = (wizard) => pathOf(wizard)[wizard._getProgressNavigator().getCurrentStep() - 1];

/**
 * @param {Control} wizard
 * @param {Toolbox} _
 * @param {boolean} finishing
 * @returns {Control} the button that leads on from the furthest step
 */
export function nextButton(wizard, _, finishing) {
  const step = wizard.getProgressStep();
  const name = ui5.normalise(step.getTitle());
  const last = wizard.getEnableBranching()
    ? step._isLeaf()
    : wizard.getProgress() === wizard.getSteps().length;
  if (last !== finishing) {
    throw ui5.problem(last ? "lastWizardStep" : "notLastWizardStep", { name });
  }
  if (!wizard.getShowNextButton()) {
    throw ui5.problem("noWizardButton");
  }
  if (!step.getValidated()) {
    throw ui5.problem("invalidWizardStep", { name });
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
  const reached = pathOf(wizard);
  const current = currentStep(wizard);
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

/** @param {Control} wizard */
export function stepNames(wizard) {
  // With branches, only the path so far is known.
  const steps = wizard.getEnableBranching() ? pathOf(wizard) : wizard.getSteps();
  return steps.map((/** @type {Control} */ step) => ui5.normalise(step.getTitle()));
}

/** @param {Control} wizard */
export function furthestStep(wizard) {
  const step = wizard.getProgressStep();
  return { title: ui5.normalise(step.getTitle()), valid: step.getValidated() };
}

/**
 * @param {Control} step
 * @returns {Control} its wizard
 */
export function wizardOf(step) {
  return ui5.ancestors(step).find((each) => ui5.is(each, "sap.m.Wizard"));
}

export function stepTraits() {
  const selected = (/** @type {Control} */ step) => currentStep(wizardOf(step)) === step;
  return { names: (/** @type {Control} */ step) => [step.getTitle()], states: { selected } };
}
