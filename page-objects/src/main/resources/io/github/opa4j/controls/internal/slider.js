/**
 * @param {Control} control
 * @param {Toolbox} ui5
 */
(control, ui5) => {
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
};
