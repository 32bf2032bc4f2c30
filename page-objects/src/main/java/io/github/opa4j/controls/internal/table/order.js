// Judges the order of a column by its rows, since a header's indicator is only the app's claim.
import * as ui5 from "opa4j";
import { mainBinding } from "./foresee.js";
import { tableOf } from "./model.js";
import { allRows, doubtRows, isTree, rendersAll } from "./unrendered.js";

/** @typedef {{value: any, text?: string, group: number}} Entry */

/** @type {(a: any, b: any) => number} */
const natively = (a, b) => (a < b ? -1 : Number(a > b));

/**
 * Services and apps collate texts in different ways, and each of them is an order.
 * @param {any[]} values
 * @param {boolean} numeric whether texts stand for numbers, as OData's decimals do
 * @returns {Array<(a: any, b: any) => number>}
 */
function comparisonsFor(values, numeric) {
  if (values.some((each) => typeof each !== "string")) {
    return [natively];
  }
  const asNumbers = values.some((each) => Number.isNaN(Number(each)))
    ? []
    : [(/** @type {any} */ a, /** @type {any} */ b) => a - b];
  const language = document.documentElement.lang || undefined;
  const collators = [false, true].map(
    (each) => new Intl.Collator(language, { numeric: each, sensitivity: "base" }).compare,
  );
  return numeric && asNumbers.length ? asNumbers : [...asNumbers, ...collators, natively];
}

/**
 * @param {TableModel} table
 * @param {TableColumn | undefined} column
 * @returns {Promise<{entries: Entry[], numeric: boolean}>}
 */
async function entriesOf(table, column) {
  const sample = table.rows.find((row) => row.kind === "data")?.control;
  const cell = sample && (column?.control ? column.cellOf(sample) : sample);
  const context = sample?.getBindingContext?.(table.modelName);
  const binding = cell && context && mainBinding(cell, context, column?.textOf && column.names[1]);
  const numeric =
    /Decimal|Int\d|Float|Double/.test(binding?.getType()?.getName() ?? "") ||
    ui5.is(cell, "sap.m.ObjectNumber");
  const isGrouped = table.rows.some((row) => row.kind === "group");
  const textOf = (/** @type {TableRow} */ row) => table.textsIn(row, column)[0];
  if (!rendersAll(table)) {
    if (binding && !isGrouped) {
      const entries = (await allRows(table)).map(({ data, rendered }) => ({
        value: data(binding.getPath()),
        text: rendered && textOf(rendered),
        group: 0,
      }));
      return { entries, numeric };
    }
    doubtRows(table);
  }
  let group = 0;
  const entries = table.rows.flatMap((row) => {
    group += Number(row.kind === "group");
    const value = () =>
      binding
        ? row.control.getBindingContext(table.modelName)?.getObject(binding.getPath())
        : textOf(row);
    return row.kind === "data" ? { value: value(), text: textOf(row), group } : [];
  });
  return { entries, numeric };
}

/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string} name of a column
 * @param {boolean} descending
 * @returns {Promise<string[]>} two neighbours that are in the wrong order, or nothing
 */
export async function disorder(subject, _, name, descending) {
  const table = tableOf(subject);
  table.requireSettled();
  if (isTree(table)) {
    throw ui5.problem("treeHasNoOrder", {}, { hopeless: true });
  }
  const { entries, numeric } = await entriesOf(table, table.column(name));
  // Services disagree on where the blanks go.
  const filled = entries.filter(({ value }) => (value ?? "") !== "");
  if (new Set(filled.map(({ value }) => value.valueOf())).size < 2) {
    ui5.doubt("nothingToOrder", { name });
  }
  const breaks = comparisonsFor(
    filled.map(({ value }) => value),
    numeric,
  ).map((compare) =>
    filled.findIndex((each, index) => {
      const before = filled[index - 1];
      return (
        before?.group === each.group &&
        compare(before.value, each.value) * (descending ? -1 : 1) > 0
      );
    }),
  );
  const at = Math.max(...breaks);
  return breaks.includes(-1)
    ? []
    : filled.slice(at - 1, at + 1).map(({ value, text }) => text ?? String(value));
}
