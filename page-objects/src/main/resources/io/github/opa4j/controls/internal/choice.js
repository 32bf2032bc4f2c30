/**
 * @param {Control} control
 * @param {Toolbox} ui5
 * @param {(control: Control) => any[]} optionsOf
 * @param {(control: Control) => Control | undefined} pickerOf
 */
(control, ui5, optionsOf, pickerOf) => {
  const options = optionsOf(control);
  const selected = options.filter((each) => each.selected);
  const takesText = ui5.is(control, "sap.m.ComboBox");
  const select = control.getAggregation("_select");
  const hasList = control.getPicker || (select && ui5.isVisible(select));
  return {
    values: takesText ? ui5.text(control) : selected.map((each) => each.text),
    keys: selected.map((each) => each.key),
    options: options.filter((each) => each.enabled).map((each) => each.text),
    multiple: ui5.is(control, "sap.m.MultiComboBox"),
    closed: hasList ? !pickerOf(control) : undefined,
    takesText,
  };
};
