/**
 * @param {Control} picker
 * @param {Toolbox} ui5
 * @param {(picker: Control, date: Date) => number[]} wallClock
 */
(picker, ui5, wallClock) => {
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
};
