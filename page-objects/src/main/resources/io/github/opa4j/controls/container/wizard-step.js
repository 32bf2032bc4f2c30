/**
 * @param {Control} wizard
 * @param {Toolbox} ui5
 * @param {PickNamed} pickNamed
 * @param {string} name
 * @returns {Progress}
 */
(wizard, ui5, pickNamed, name) => {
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
};
