// What the model of the screen learns about tables and their rows.
import * as ui5 from "opa4j";
import { foreseen, textReaders } from "./foresee.js";
import { tableOf } from "./model.js";
import { rowAround } from "./row-names.js";
import { allRows, doubtRows, rendersAll } from "./unrendered.js";

/** @param {Control} control */
async function reachableTexts(control) {
  // A wrapper leaves this to the table in it.
  const mayHide = ui5.is(control, "sap.m.ListBase")
    ? control.getGrowing()
    : ui5.is(control, "sap.ui.table.Table");
  const table = mayHide ? tableOf(control) : undefined;
  if (!table?.rows.length || rendersAll(table)) {
    return [];
  }
  const sample = (table.rows.find((row) => row.kind === "data") ?? table.rows[0]).control;
  const context = sample.getBindingContext(table.modelName);
  const hasColumns = table.columns.some((column) => column.control);
  const cells = hasColumns ? table.columns.map((column) => column.cellOf(sample)) : [sample];
  const readers = cells.filter(Boolean).flatMap((cell) => textReaders(cell, context));
  if (!readers.length) {
    doubtRows(table);
    return [];
  }
  const isShown = hasColumns ? foreseen(sample, "visible", context) : undefined;
  const texts = (await allRows(table))
    .filter(({ data, rendered }) => !rendered && isShown?.(data) !== false)
    .flatMap(({ data }) => readers.flatMap((read) => read(data)))
    .filter((text) => typeof text === "string" || typeof text === "number");
  return [...new Set(texts.map(String))];
}

/** @param {Control} control */
function isEmpty(control) {
  const table = tableOf(control);
  table.requireSettled();
  return !table.rows.length;
}

/** @param {Control} row of a grid table */
function reactsToPress(row) {
  const table = row.getParent();
  // The table runs its own delegates with itself as `this`, which UI5 notes as true.
  const isApps = (/** @type {any} */ { oDelegate, vThis }) =>
    (oDelegate.onclick || oDelegate.ontap) && vThis !== true;
  return Boolean(
    (table.getSelectionMode() !== "None" && table.getSelectionBehavior() !== "RowSelector") ||
    table.hasListeners("cellClick") ||
    [row, ...ui5.ancestors(row)].some((each) => each.aBindParameters?.length) ||
    [...row.aDelegates, ...table.aDelegates].some(isApps),
  );
}

export function tableTraits() {
  return { reachableTexts, rowAround, states: { empty: isEmpty } };
}

export function gridRowTraits() {
  return { states: { pressable: reactsToPress } };
}
