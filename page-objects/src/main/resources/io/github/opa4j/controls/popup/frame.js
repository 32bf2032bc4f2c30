/**
 * @param {Control} subject a dialog or popover, or a control that wraps one
 * @param {Toolbox} ui5
 * @returns {Control | undefined} the dialog or popover itself
 */
(subject, ui5) => ui5.closest(subject.getDomRef());
