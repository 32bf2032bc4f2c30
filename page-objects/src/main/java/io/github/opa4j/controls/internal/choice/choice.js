import * as ui5 from "opa4j";
import { optionsOf } from "./options.js";
import { pickOption } from "./pick-option.js";
import { pickerOf } from "../field/picker.js";

/**
 * @param {Control} control
 */
export function readChoice(control) {
  const options = optionsOf(control);
  const selected = options.filter((each) => each.selected);
  const takesText = ui5.is(control, "sap.m.ComboBox");
  const select = control.getAggregation("_select");
  const hasList = control.getPicker || (select && ui5.isVisible(select));
  return {
    values: takesText ? ui5.text(control) : selected.map((each) => each.text),
    keys: selected.map((each) => each.key),
    options: options.filter((each) => each.enabled).map((each) => each.text),
    multiple: ui5.is(control, "sap.m.MultiComboBox"),
    closed: hasList ? !pickerOf(control) : undefined,
    takesText,
  };
}

/**
 * @param {Control} control
 * @returns {Subject} what opens its list, or closes it with the selection kept
 */
export function listToggle(control) {
  const picker = pickerOf(control);
  if (ui5.is(picker, "sap.m.Dialog")) {
    return picker.getBeginButton() ?? picker.getButtons()[0];
  }
  const arrow = ui5.is(control, "sap.m.ComboBoxBase") && control.getDomRef("arrow");
  return arrow || (control.getAggregation("_select") ?? control);
}

/**
 * @param {Control} control
 * @param {Toolbox} _
 * @param {string} name
 * @param {boolean} byKey
 */
export function aboutOption(control, _, name, byKey) {
  return pickOption(control, optionsOf(control), name, byKey).about;
}

/**
 * @param {Control} control
 * @param {Toolbox} _
 * @param {string} name
 * @param {boolean} byKey
 */
export function optionTarget(control, _, name, byKey) {
  return pickOption(control, optionsOf(control), name, byKey).target;
}
