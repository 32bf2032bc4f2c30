/**
 * A form stretches a control across its column, and only its box is sure to take a press.
 * @param {Control} control
 * @param {Toolbox} ui5
 * @param {boolean} on
 * @returns {Subject}
 */
(control, ui5, on) => {
  if (!on && ui5.is(control, "sap.m.RadioButton")) {
    throw ui5.hopeless("a radio button is turned off only by selecting another");
  }
  return control.getDomRef()?.querySelector(".sapMCbBg, .sapMRbB, .sapMSwt") ?? control;
};
