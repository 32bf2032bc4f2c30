/**
 * @param {Control} field
 * @param {Toolbox} ui5
 * @param {(field: Control) => Control | undefined} pickerOf
 * @returns {Subject} the field in its open dialog, or else the box whose press opens that
 */
(field, ui5, pickerOf) => {
  const box = pickerOf(field)?.getDomRef()?.querySelector("input");
  return box ? ui5.closest(box) : field.getFocusDomRef();
};
