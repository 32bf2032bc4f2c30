import * as ui5 from "opa4j";

/**
 * @param {Control} field
 * @returns {Control | undefined} the open popover, or on a phone the dialog, that belongs to it
 */
export function pickerOf(field) {
  const owners = [field, field.getAggregation("_select"), field.getAggregation("tokenizer")];
  // A dependent is the app's own, such as a value help dialog.
  const popups = owners
    .filter(Boolean)
    .flatMap((owner) => [...ui5.children(owner), owner._oPopup])
    .filter((each) => !field.getDependents().includes(each));
  if (field.getEnableSuggestions?.()) {
    // A search field's popup has no parent, but its list knows the field.
    const list = ui5.all().find((each) => each.getParentInput?.() === field.getId());
    popups.push(list?.getParent());
  }
  return popups
    .map((each) => each?._oControl ?? each)
    .filter((each) => ui5.is(each, "sap.m.Popover") || ui5.is(each, "sap.m.Dialog"))
    .filter((each) => each.isOpen())
    .sort((a, b) => b.getDomRef()?.style.zIndex - a.getDomRef()?.style.zIndex)[0];
}

/**
 * @param {Control} field
 * @returns {Control | undefined} what confirms its open dialog
 */
export function okButton(field) {
  const picker = pickerOf(field);
  return ui5.is(picker, "sap.m.Dialog")
    ? (picker.getBeginButton() ?? picker.getButtons()[0] ?? picker.getEndButton())
    : undefined;
}

/**
 * @param {Control} field
 * @returns {Subject} the field in its open dialog, or else the box whose press opens that
 */
export function entryBox(field) {
  const box = pickerOf(field)?.getDomRef()?.querySelector("input");
  return box ? ui5.closest(box) : field.getFocusDomRef();
}

/**
 * @param {Subject} field
 * @returns {string} the state of the dialog in which it is typed into, or "" if there is none
 */
export function entryDialog(field) {
  const offersList =
    field.getShowSuggestion?.() || field.getEnableSuggestions?.() || field.isPickerDialog?.();
  if (!ui5.module("sap/ui/Device")?.system.phone) {
    return "";
  }
  if (!offersList) {
    return field.getTokens ? "tokens" : "";
  }
  return pickerOf(field) ? "open" : "closed";
}
