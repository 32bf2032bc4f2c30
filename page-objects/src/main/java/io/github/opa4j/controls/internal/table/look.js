import * as ui5 from "opa4j";
import { loadedMatches } from "./loaded.js";
import { tableOf } from "./model.js";

/** @param {TableRow} row */
function stateOf({ selected, expanded, selector }) {
  return { selected, expanded, selectable: Boolean(selector()) };
}

/**
 * Tells what a table shows now, and how to get at the rest.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {{target?: RowKey, sought: RowKey[], columns: string[], allTexts: boolean}} query
 */
export function look(subject, _, { target, sought, columns, allTexts }) {
  const SAMPLE = 12;
  const MOST_HINTS = 20;
  const table = tableOf(subject);
  const { window, growth, binding } = table;
  table.requireSettled();

  const found = target ? table.matching(target) : [];
  if (target && found.length && !target.orSeveral) {
    const partial = growth ?? window;
    const likely = partial && found.length === 1 ? loadedMatches(table, target) : [];
    const shown = new Set(table.rows.map((row) => row.index));
    const twins = likely.includes(found[0].index) ? likely.filter((each) => !shown.has(each)) : [];
    const indexes = [...found.map((row) => row.index), ...twins].sort((a, b) => a - b);
    if (indexes.length > 1) {
      throw ui5.problem("severalRows", { indexes: indexes.slice(0, 5), count: indexes.length });
    }
  }

  const detailed = !found.length && (window || allTexts || (target && !growth));
  const asked = columns.map(table.column);
  const isList = !table.columns.some((column) => column.control);
  const shownColumns = isList ? [...table.columns, undefined] : table.columns;
  const keys = window && !found.length ? sought : [];
  return {
    found: found.map(stateOf)[0],
    titles: table.columns.map((column) => column.title),
    columns: asked.map((column) => shownColumns.indexOf(column)),
    rows: table.rows.map((row, position) => ({
      position: row.position,
      kind: row.kind,
      title: row.title,
      selected: row.selected,
      matches: found.includes(row),
      cells:
        row.kind === "data" && (detailed || (!found.length && position < SAMPLE))
          ? shownColumns.map((column) => table.textsIn(row, column))
          : undefined,
    })),
    count: table.count,
    selectedCount: table.selectedCount,
    growth,
    window,
    hints: keys.flatMap((key) => key.index ?? loadedMatches(table, key).slice(0, MOST_HINTS)),
    hasService: Boolean(binding?.getDownloadUrl && binding.getContexts && window?.plain),
  };
}

/**
 * Reads a row after an action, which may have taken the row or its table off the screen.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {RowKey} key
 * @param {string[]} columns
 */
export function rowState(subject, _, key, columns) {
  const table = ui5.isVisible(subject) ? tableOf(subject) : undefined;
  const row = table?.matching(key)[0];
  return (
    table &&
    row && {
      ...stateOf(row),
      cells: columns.map((name) => table.textsIn(row, table.column(name))),
    }
  );
}
