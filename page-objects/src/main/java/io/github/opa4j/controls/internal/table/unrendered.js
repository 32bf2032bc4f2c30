// The rows that scrolling or growing would show, read without doing either.
import * as ui5 from "opa4j";
import { loadedContexts } from "./loaded.js";
import { readChunk } from "./service.js";

const MOST_FETCHED = 10_000;

/** @param {TableModel} table */
export function rendersAll({ window, growth, rows }) {
  return window ? window.final && rows.length >= window.size : !growth;
}

/** @param {TableModel} table */
export function doubtRows(table) {
  ui5.doubt("rowsUnread", { table: table.control });
}

/** @param {TableModel} table */
export function isTree({ binding, control }) {
  return (
    ui5.is(binding, "sap.ui.model.TreeBinding") ||
    ui5.is(control, "sap.m.Tree") ||
    ui5.is(control, "sap.ui.table.TreeTable")
  );
}

/**
 * @param {TableModel} table
 * @returns {Promise<{rows: RowData[], whole: boolean}>}
 */
async function fetchRows(table) {
  /** @type {RowData[]} */
  const rows = [];
  // The service's own order says nothing of groups, sums and collapsed nodes.
  const isFlat = !isTree(table) && table.window?.plain !== false;
  while (isFlat && rows.length <= MOST_FETCHED) {
    const chunk = await readChunk(table.binding, rows.length);
    rows.push(...(chunk?.rows ?? []));
    if (!chunk?.more) {
      return { rows, whole: Boolean(chunk) };
    }
  }
  return { rows, whole: false };
}

/**
 * Notes a doubt if there are rows that it cannot read.
 * @param {TableModel} table
 * @returns {Promise<Array<{data: RowData, rendered?: TableRow}>>} all rows, in order
 */
export async function allRows(table) {
  const { binding, modelName } = table;
  const contexts = [...loadedContexts(binding)];
  const holdsAll =
    (binding.isLengthFinal?.() ?? true) && contexts.filter(Boolean).length >= binding.getLength();
  const fetched = holdsAll ? { rows: [], whole: true } : await fetchRows(table);
  if (!fetched.whole) {
    doubtRows(table);
  }
  const rendered = new Map(
    table.rows.map((row) => [row.control.getBindingContext(modelName)?.getPath(), row]),
  );
  return Array.from({ length: Math.max(contexts.length, fetched.rows.length) }, (_, index) => {
    const context = contexts[index];
    return context
      ? {
          data: (/** @type {string} */ path) => context.getObject(path),
          rendered: rendered.get(context.getPath()),
        }
      : { data: fetched.rows[index] };
  }).filter((row) => row.data);
}
