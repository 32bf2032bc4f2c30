import * as ui5 from "opa4j";

/**
 * @param {Control} picker
 * @param {Toolbox} _
 * @param {string} text
 * @returns {number[]} the hour, minute and second; nothing unless the picker has a keypad
 */
export function keypadTime(picker, _, text) {
  if (!ui5.is(picker, "sap.m.TimePicker") || !picker._isMobileDevice?.()) {
    return [];
  }
  const time = picker._parseValue(text, true);
  if (!time) {
    throw ui5.problem("keypadNeedsTime", {}, { hopeless: true });
  }
  return [time.getHours(), time.getMinutes(), time.getSeconds()];
}

/**
 * @param {Control} picker
 * @returns {Record<string, Subject>} the parts that its format needs
 */
function keypadParts(picker) {
  const boxes = ui5.all().find((each) => each._getHoursInput && ui5.isVisible(each));
  const [am, pm] = boxes?._getFormatButton()?.getButtons() ?? [];
  const parts = {
    opener: picker.getFocusDomRef(),
    hours: boxes?._getHoursInput(),
    minutes: boxes?._getMinutesInput(),
    seconds: boxes?._getSecondsInput(),
    am,
    pm,
    ok: boxes?.getDomRef().closest("#sap-ui-static > *").querySelector(".sapMBtnEmphasized"),
  };
  return Object.fromEntries(Object.entries(parts).filter(([, part]) => part));
}

/**
 * @param {Control} picker
 */
export function keypadPartNames(picker) {
  return Object.keys(keypadParts(picker));
}

/**
 * @param {Control} picker
 * @param {Toolbox} _
 * @param {string} name
 */
export function keypadPart(picker, _, name) {
  return keypadParts(picker)[name];
}
