/**
 * Has the picker format moments, so that its locale, calendar, pattern and binding type all count.
 * @param {Control} picker
 * @param {Toolbox} ui5
 * @param {(picker: Control, date: Date) => number[]} wallClock
 * @param {number[][]} moments year to second, with -1 for what is not given
 * @returns {string}
 */
(picker, ui5, wallClock, moments) => {
  const isTime = ui5.is(picker, "sap.m.TimePicker");
  const isRange = ui5.is(picker, "sap.m.DateRangeSelection");
  if (isTime !== moments[0][0] < 0 || (moments.length > 1 && !isRange)) {
    const kind = isTime ? "a time" : isRange ? "a range of dates" : "one date";
    throw ui5.hopeless(`it is a ${picker.getMetadata().getName()}, which takes ${kind}`);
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
};
