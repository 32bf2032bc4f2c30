/**
 * @param {Subject} field
 * @param {Toolbox} ui5
 * @param {(field: Control) => Control | undefined} pickerOf
 * @returns {string} the state of the dialog in which it is typed into, or "" if there is none
 */
(field, ui5, pickerOf) => {
  const offersList =
    field.getShowSuggestion?.() || field.getEnableSuggestions?.() || field.isPickerDialog?.();
  if (!ui5.module("sap/ui/Device")?.system.phone) {
    return "";
  }
  if (!offersList) {
    return field.getTokens ? "tokens" : "";
  }
  return pickerOf(field) ? "open" : "closed";
};
