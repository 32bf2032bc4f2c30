/**
 * @param {Control} wizard
 * @param {Toolbox} ui5
 * @param {boolean} finishing
 * @returns {Control} the button that leads on from the furthest step
 */
(wizard, ui5, finishing) => {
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
};
