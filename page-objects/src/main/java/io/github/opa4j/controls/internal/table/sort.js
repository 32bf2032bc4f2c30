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
    throw ui5.notYet("the column's header opens no menu that sorts");
  }
  return entry;
}

/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string} name
 * @returns {{indicator: string, sorters: Array<{path: string, order: string}>}}
 */
export function sortState(subject, _, name) {
  const table = tableOf(subject);
  return {
    indicator: table.column(name)?.order ?? "None",
    sorters: (table.binding?.aSorters ?? []).map((/** @type {any} */ sorter) => ({
      path: sorter.sPath,
      order: sorter.bDescending ? "Descending" : "Ascending",
    })),
  };
}
