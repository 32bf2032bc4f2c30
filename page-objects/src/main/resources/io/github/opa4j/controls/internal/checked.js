/**
 * @param {Control} control
 * @param {Toolbox} ui5
 * @returns {string} true, false or mixed
 */
(control, ui5) => {
  if (ui5.is(control, "sap.m.Switch")) {
    return String(control.getState());
  }
  if (ui5.is(control, "sap.m.ToggleButton")) {
    return String(control.getPressed());
  }
  const selected = control.getSelected();
  return selected && control.getPartiallySelected?.() ? "mixed" : String(selected);
};
