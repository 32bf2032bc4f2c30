import * as ui5 from "opa4j";

/**
 * @param {Control} picker
 * @param {Date} date one of the picker's
 * @returns {number[]} year, month, day, hour, minute and second, as the picker shows them
 */
function wallClock(picker, date) {
  // In later versions, the timezone property alone is only a caption.
  const timeZone =
    (!picker._isTimezoneBinding || picker._isTimezoneBinding()) && picker._getTimezone?.();
  if (!timeZone) {
    const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
    return [...day, date.getHours(), date.getMinutes(), date.getSeconds()];
  }
  const sortable = new Date(date.getTime()).toLocaleString("sv-SE", { timeZone });
  return sortable.split(/\D+/).map(Number);
}

/**
 * @param {Control} picker
 */
export function readDate(picker) {
  const shown = ui5.text(picker);
  // After invalid input, the picker keeps its last valid date.
  const invalid = Boolean(shown) && picker._bValid === false;
  let dates = shown && !invalid ? [picker.getDateValue(), picker.getSecondDateValue?.()] : [];
  // A binding that converts the value, as an mdc Field's does, leaves the date behind.
  if (dates.length && ui5.normalise(picker._formatValue(...dates)) !== shown) {
    dates = [picker._parseValue(picker.getFocusDomRef()?.value ?? shown, true)].flat();
  }
  const plain = dates.filter(Boolean).map((date) => {
    const [year, month, day, hour, minute, second] = wallClock(picker, date).map((part, index) =>
      String(part).padStart(index ? 2 : 4, "0"),
    );
    const time = `${hour}:${minute}${second === "00" ? "" : `:${second}`}`;
    if (ui5.is(picker, "sap.m.TimePicker")) {
      return time;
    }
    return `${year}-${month}-${day}${ui5.is(picker, "sap.m.DateTimePicker") ? `T${time}` : ""}`;
  });
  return { values: shown, plain, invalid };
}

/**
 * Has the picker format moments, so that its locale, calendar, pattern and binding type all count.
 * @param {Control} picker
 * @param {Toolbox} _
 * @param {number[][]} moments year to second, with -1 for what is not given
 * @returns {string}
 */
export function formatDate(picker, _, moments) {
  const isTime = ui5.is(picker, "sap.m.TimePicker");
  const isRange = ui5.is(picker, "sap.m.DateRangeSelection");
  if (isTime !== moments[0][0] < 0 || (moments.length > 1 && !isRange)) {
    throw ui5.problem(
      "otherMoment",
      { type: picker.getMetadata().getName(), isTime, isRange },
      { hopeless: true },
    );
  }
  const asUtc = (/** @type {number[]} */ [year, month, day, ...time]) =>
    new Date(0).setUTCFullYear(year, month - 1, day) +
    (time[0] * 3600 + time[1] * 60 + time[2]) * 1000;
  const dates = moments.map((moment) => {
    const wanted = asUtc(moment.map((part, i) => (part < 0 ? [1970, 1, 1, 0, 0, 0][i] : part)));
    // Unlike Date, UI5Date follows the time zone that UI5 is configured with.
    const date = ui5.module("sap/ui/core/date/UI5Date")?.getInstance(wanted) ?? new Date(wanted);
    // The second round corrects for a change of offset between the guess and the result.
    for (let round = 0; round < 2; round++) {
      date.setTime(date.getTime() + wanted - asUtc(wallClock(picker, date)));
    }
    return date;
  });
  return isRange ? picker._formatValue(dates[0], dates[1]) : picker._formatValue(dates[0]);
}
