/**
 * @param {Control} control a slider or rating indicator
 * @param {Toolbox} ui5
 * @param {number} value
 * @returns {{across: number, down: number}} where a press gives about that value, as parts of its box
 */
(control, ui5, value) => {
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
};
