/**
 * @param {Subject} control
 * @param {Toolbox} ui5
 * @returns {Subject | undefined} what to press to open its menu; nothing if it is an open menu
 */
(control, ui5) => {
  if (control instanceof Element && control.parentElement?.id === "sap-ui-static") {
    return undefined;
  }
  if (
    ["sap.m.Menu", "sap.ui.unified.Menu", "sap.m.ActionSheet"].some((type) => ui5.is(control, type))
  ) {
    if (![control, ...ui5.children(control)].some(ui5.isVisible)) {
      throw ui5.notYet("it is not open");
    }
    return undefined;
  }
  const button = ui5.is(control, "sap.m.MenuButton") ? control.getAggregation("_button") : control;
  return ui5.is(button, "sap.m.SplitButton") ? button.getAggregation("_arrowButton") : button;
};
