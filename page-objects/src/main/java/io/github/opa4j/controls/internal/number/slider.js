import * as ui5 from "opa4j";

/**
 * @param {Control} control
 */
export function readSlider(control) {
  // Steps such as 0.1 add up to 0.30000000000000004.
  const tidy = (/** @type {number} */ number) => Number(number.toPrecision(12));
  /** @type {number[]} */
  const handles = (control.getRange?.() ?? [control.getValue()]).map(tidy);
  const plain = [...handles].sort((a, b) => a - b);
  const state = { values: plain.join(" - "), plain, handles };
  if (ui5.is(control, "sap.m.RatingIndicator")) {
    const step = control.getVisualMode() === "Half" ? 0.5 : 1;
    return { ...state, min: 0, max: control.getMaxValue(), step, page: step };
  }
  const [min, max] = [control.getMin(), control.getMax()];
  return { ...state, min, max, step: control.getStep(), page: (max - min) / 10 };
}

/**
 * @param {Control} control a slider or rating indicator
 * @param {Toolbox} _
 * @param {number} value
 * @returns {{across: number, down: number}} where a press gives about that value, as parts of its box
 */
export function pointOf(control, _, value) {
  const element = control.getDomRef();
  const box = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const [left, right] = [style.paddingLeft, style.paddingRight].map(parseFloat);
  const share = ui5.is(control, "sap.m.Slider")
    ? (value - control.getMin()) / (control.getMax() - control.getMin())
    : (Math.ceil(value) - 0.5) / control.getMaxValue();
  const x = left + (style.direction === "rtl" ? 1 - share : share) * (box.width - left - right);
  const track = (control.getDomRef("inner") ?? element).getBoundingClientRect();
  return { across: x / box.width, down: (track.top + track.height / 2 - box.top) / box.height };
}

/**
 * @param {Control} control
 * @param {Toolbox} _
 * @param {number} index
 * @returns {Subject} what takes the keys
 */
export function handleAt(control, _, index) {
  return control.getRange ? control.getDomRef(`handle${index + 1}`) : control;
}
