import * as ui5 from "opa4j";
import { tableOf } from "./model.js";

/**
 * Locates the entry that sorts in an open column menu. Every kind of menu gives it the same icon.
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {string} order Ascending or Descending
 * @returns {Control}
 */
export function sortEntry(_document, _, order) {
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
    throw ui5.problem("noSortEntry");
  }
  return entry;
}

/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string} name
 * @returns {{indicator: string, filtered?: boolean, sorters: Array<{path: string, order: string}>}}
 */
export function sortState(subject, _, name) {
  const table = tableOf(subject);
  return {
    indicator: table.column(name)?.order ?? "None",
    filtered: table.column(name)?.control?.getFiltered?.(),
    sorters: (table.binding?.aSorters ?? []).map((/** @type {any} */ sorter) => ({
      path: sorter.sPath,
      order: sorter.bDescending ? "Descending" : "Ascending",
    })),
  };
}

/** @returns {Element} the field that filters in the open column menu */
export function filterEntry() {
  const isForFilter = (/** @type {Element} */ input) => {
    const control = ui5.closest(input);
    return (
      ui5.is(control, "sap.ui.unified.MenuTextFieldItem") ||
      ui5.ancestors(control).some((each) => each.getCategory?.() === "Filter")
    );
  };
  const entry = [...document.querySelectorAll("#sap-ui-static input")]
    .filter(ui5.isVisible)
    .find(isForFilter);
  if (!entry) {
    throw ui5.problem("noFilterEntry");
  }
  return entry;
}
