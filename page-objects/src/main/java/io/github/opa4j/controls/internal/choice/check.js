import * as ui5 from "opa4j";

/**
 * @param {Control} control
 * @returns {string} true, false or mixed
 */
export function checkState(control) {
  if (ui5.is(control, "sap.m.Switch")) {
    return String(control.getState());
  }
  if (ui5.is(control, "sap.m.ToggleButton")) {
    return String(control.getPressed());
  }
  const selected = control.getSelected();
  return selected && control.getPartiallySelected?.() ? "mixed" : String(selected);
}

/**
 * A form stretches a control across its column, and only its box is sure to take a press.
 * @param {Control} control
 * @param {Toolbox} _
 * @param {boolean} on
 * @returns {Subject}
 */
export function box(control, _, on) {
  if (!on && ui5.is(control, "sap.m.RadioButton")) {
    throw ui5.problem("radioStaysOn", {}, { hopeless: true });
  }
  return control.getDomRef()?.querySelector(".sapMCbBg, .sapMRbB, .sapMSwt") ?? control;
}
