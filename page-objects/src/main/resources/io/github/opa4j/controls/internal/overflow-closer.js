/**
 * @param {Document} _document
 * @param {Toolbox} ui5
 * @param {string} id of a field
 * @returns {Control | undefined} the button that closes the overflow, if that is still open
 */
(_document, ui5, id) => {
  const popover = ui5.closest(ui5.byId(id)?.getDomRef()?.closest(".sapMOTAPopover"));
  // A dialog that the app has opened in response lies over the button.
  const isAlone = !ui5
    .all()
    .some(
      (each) =>
        ui5.is(each, "sap.m.Dialog") &&
        each.isOpen() &&
        !each.getDomRef()?.contains(popover?.getParent().getDomRef()),
    );
  return popover?.isOpen() && isAlone ? popover.getParent()._getOverflowButton() : undefined;
};
