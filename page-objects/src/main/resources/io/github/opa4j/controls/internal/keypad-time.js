/**
 * @param {Control} picker
 * @param {Toolbox} ui5
 * @param {string} text
 * @returns {number[]} the hour, minute and second; nothing unless the picker has a keypad
 */
(picker, ui5, text) => {
  if (!ui5.is(picker, "sap.m.TimePicker") || !picker._isMobileDevice?.()) {
    return [];
  }
  const time = picker._parseValue(text, true);
  if (!time) {
    throw ui5.hopeless("on a touch screen it has a keypad, which takes nothing but a valid time");
  }
  return [time.getHours(), time.getMinutes(), time.getSeconds()];
};
