/**
 * @param {Control} control
 * @param {Toolbox} _ui5
 * @param {number} index
 * @returns {Subject} what takes the keys
 */
(control, _ui5, index) => (control.getRange ? control.getDomRef(`handle${index + 1}`) : control);
