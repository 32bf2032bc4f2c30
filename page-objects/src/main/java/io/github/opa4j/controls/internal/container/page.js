import * as ui5 from "opa4j";

/**
 * @param {Control} page
 * @returns {Control} its own back button, or one that the app has put into its header
 */
export function backButton(page) {
  const buttons = [...page.getDomRef().querySelectorAll(".sapMBtn")].map(ui5.closest);
  const back = buttons.find(
    (each) =>
      ui5.isVisible(each) &&
      (each.getId().endsWith("-navButton") ||
        ["Back", "Up"].includes(each.getType?.()) ||
        each.getIcon?.() === "sap-icon://nav-back"),
  );
  if (!back) {
    throw ui5.problem("noBackButton");
  }
  return back;
}

/**
 * @param {Control} page
 * @returns {string[]} the texts in its header
 */
export function titles(page) {
  const header = page.getDomRef().querySelector(".sapMPageHeader");
  const titles = [...(header?.querySelectorAll(".sapMTitle, .sapMLabel, .sapMText") ?? [])];
  return titles.map(ui5.shownText).filter(Boolean);
}
