/**
 * @param {Control} control
 * @param {Toolbox} ui5
 * @param {(control: Control) => Control | undefined} pickerOf
 * @returns {Subject} what opens its list, or closes it with the selection kept
 */
(control, ui5, pickerOf) => {
  const picker = pickerOf(control);
  if (ui5.is(picker, "sap.m.Dialog")) {
    return picker.getBeginButton() ?? picker.getButtons()[0];
  }
  const arrow = ui5.is(control, "sap.m.ComboBoxBase") && control.getDomRef("arrow");
  return arrow || (control.getAggregation("_select") ?? control);
};
