import * as ui5 from "opa4j";
import { locateFields } from "./locate.js";

/**
 * Reads a field through its driver. What has no driver has the text that it shows.
 * @param {Subject} subject
 * @param {FieldReadings} readings
 * @param {boolean} all whether a layout stands for each of its fields
 */
export function readFields(subject, { scripts, indexes }, all) {
  return locateFields(subject, ui5, Object.keys(indexes), all).map(({ field, type }) => {
    const read = type ? scripts[indexes[type]](field) : ui5.text(field);
    const isState = Object.prototype.toString.call(read) === "[object Object]";
    const state = isState ? read : { values: read };
    const values = [state.values].flat().map((each) => String(each ?? ""));
    return { ...state, values: values.filter(Boolean) };
  });
}

/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {FieldReadings} readings
 */
export function readField(subject, _, readings) {
  return readFields(subject, readings, false)[0];
}

/**
 * @param {Control} field
 */
export function stateText(field) {
  const slotted = ui5.element(field)?.querySelector(":scope > [slot=valueStateMessage]");
  return field.getValueStateText?.() ?? slotted?.textContent;
}
