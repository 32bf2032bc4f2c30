/**
 * @param {Control} picker
 * @param {Toolbox} _ui5
 * @param {Date} date one of the picker's
 * @returns {number[]} year, month, day, hour, minute and second, as the picker shows them
 */
(picker, _ui5, date) => {
  // In later versions, the timezone property alone is only a caption.
  const timeZone =
    (!picker._isTimezoneBinding || picker._isTimezoneBinding()) && picker._getTimezone?.();
  if (!timeZone) {
    const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
    return [...day, date.getHours(), date.getMinutes(), date.getSeconds()];
  }
  const sortable = new Date(date.getTime()).toLocaleString("sv-SE", { timeZone });
  return sortable.split(/\D+/).map(Number);
};
