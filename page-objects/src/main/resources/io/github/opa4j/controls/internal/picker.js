/**
 * @param {Control} field
 * @param {Toolbox} ui5
 * @returns {Control | undefined} the open popover, or on a phone the dialog, that belongs to it
 */
(field, ui5) => {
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
};
