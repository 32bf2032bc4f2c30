/**
 * @param {Control} field
 * @param {Toolbox} ui5
 * @param {(field: Control) => Control | undefined} pickerOf
 * @returns {Control | undefined} what confirms its open dialog
 */
(field, ui5, pickerOf) => {
  const picker = pickerOf(field);
  return ui5.is(picker, "sap.m.Dialog")
    ? (picker.getBeginButton() ?? picker.getButtons()[0] ?? picker.getEndButton())
    : undefined;
};
