/**
 * @param {Control} page
 * @param {Toolbox} ui5
 * @returns {Control} its own back button, or one that the app has put into its header
 */
(page, ui5) => {
  const buttons = [...page.getDomRef().querySelectorAll(".sapMBtn")].map(ui5.closest);
  const back = buttons.find(
    (each) =>
      ui5.isVisible(each) &&
      (each.getId().endsWith("-navButton") ||
        ["Back", "Up"].includes(each.getType?.()) ||
        each.getIcon?.() === "sap-icon://nav-back"),
  );
  if (!back) {
    throw ui5.notYet("it shows no back button");
  }
  return back;
};
