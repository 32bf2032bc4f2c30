/**
 * Locates the entry that sorts in an open column menu. Every kind of menu gives it the same icon.
 * @param {Document} _
 * @param {Toolbox} ui5
 * @param {string} order Ascending or Descending
 * @returns {Control}
 */
(_, ui5, order) => {
  const popups = document.getElementById("sap-ui-static");
  const entry = ui5
    .all()
    .find(
      (each) =>
        each.getMetadata().getProperty("icon")?.get(each) ===
          `sap-icon://sort-${order.toLowerCase()}` &&
        popups?.contains(each.getDomRef()) &&
        ui5.isVisible(each),
    );
  if (!entry) {
    throw ui5.notYet("the column's header opens no menu that sorts");
  }
  return entry;
};
