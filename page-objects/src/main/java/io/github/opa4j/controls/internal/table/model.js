import * as ui5 from "opa4j";
import { readByRoles } from "../aria/rows.js";
import { cellTexts, distinct, withDescendants } from "./cells.js";
import { readGrid } from "./grid.js";
import { readList } from "./list.js";

/** The column of a list that stands for all that an item shows. */
const WHOLE_ITEM = "Text";

const DRAWN =
  "[role=slider], [role=progressbar], [role=switch], [role=radio], .sapUiIcon:not(.sapMLIBType), img, svg, canvas";

/**
 * Gives one view of any table or list, also of one inside a wrapper such as sap.ui.mdc.Table.
 * @param {Subject} subject
 * @returns {TableModel}
 */
export function tableOf(subject) {
  const isGrid = (/** @type {Control} */ each) => ui5.is(each, "sap.ui.table.Table");
  const byRoles = readByRoles(subject);
  const control =
    byRoles || isGrid(subject) || ui5.is(subject, "sap.m.ListBase")
      ? subject
      : ui5.closest(subject.getDomRef()?.querySelector(".sapMList, .sapUiTable"));
  if (!control) {
    throw ui5.problem("noTable");
  }
  const table = byRoles ?? (isGrid(control) ? readGrid(control) : readList(control));
  const hasColumns =
    Boolean(byRoles?.columns.length) || isGrid(control) || ui5.is(control, "sap.m.Table");

  for (const column of hasColumns && !byRoles ? table.columns : []) {
    const own = column.control;
    const headers = own.getMultiLabels?.().length
      ? own.getMultiLabels()
      : [own.getHeader?.() ?? own.getLabel?.()];
    // The header of a column in a pop-in is not rendered itself.
    const texts = distinct(
      headers
        .filter((/** @type {Control} */ header) => header?.getMetadata)
        .flatMap(withDescendants)
        .flatMap(ui5.texts),
    );
    const id = ui5.stableId(own)?.replace(/-innerColumn$/, "") ?? "";
    column.title = texts.at(headers.length > 1 ? -1 : 0) ?? id;
    column.names = distinct([...texts, id, ui5.normalise(own.getTooltip_AsString())]);
  }

  /** @param {string} name */
  function column(name) {
    const wanted = ui5.normalise(name);
    const blank = table.blankColumns?.find((each) => each.names.includes(wanted));
    if (blank && !table.columns.includes(blank)) {
      table.columns.push(blank);
    }
    const titled = table.columns.filter((each) => each.title === wanted);
    const found = titled.length
      ? titled
      : table.columns.filter((each) => each.names.includes(wanted));
    if (found.length > 1) {
      throw ui5.problem("severalColumns", { name, count: found.length });
    }
    const items = table.columns.map((each) => each.title);
    if (!found.length && hasColumns) {
      throw ui5.problem("noColumn", { name, items });
    }
    if (!found.length && wanted !== WHOLE_ITEM) {
      ui5.doubt("noListColumn", { name, items: [...items, WHOLE_ITEM] });
    }
    return found[0];
  }

  /**
   * @param {TableRow} row
   * @param {TableColumn} [column]
   * @param {boolean} [wordsOnly]
   * @returns {string[]}
   */
  function textsIn(row, column, wordsOnly = !hasColumns) {
    if (column?.textOf) {
      return [column.textOf(row.control)];
    }
    if (!column && hasColumns) {
      return table.columns.flatMap((each) => textsIn(row, each, wordsOnly));
    }
    const cell = column ? column.cellOf(row.control) : row.control;
    if (cell && table.textsOf) {
      return table.textsOf(cell);
    }
    if (!cell || cell.getVisible() === false) {
      return [""];
    }
    if (column?.control.getMergeDuplicates?.() && !ui5.isVisible(cell)) {
      return [ui5.texts(cell)[0] ?? ui5.normalise(cell.getText?.())];
    }
    return cellTexts(cell, wordsOnly);
  }

  /**
   * @param {any} actual
   * @param {unknown} wanted
   */
  function isValue(actual, wanted) {
    // OData sends large numbers and decimals as text.
    return typeof wanted === "number" && typeof actual === "string"
      ? actual !== "" && Number(actual) === wanted
      : (actual?.toISOString?.() ?? actual) === wanted;
  }

  /**
   * @param {RowKey} key
   * @returns {Array<[TableColumn | undefined, string]>}
   */
  const wantedTexts = ({ cells, text }) =>
    cells
      ? Object.entries(cells).map(([name, each]) => [column(name), ui5.normalise(each)])
      : [[undefined, ui5.normalise(text)]];
  const ownPath = (/** @type {string} */ path) => path.replace(/^[^/>(]*>/, "");

  /**
   * Spares a long list the layout queries for rows that lack a word of the text.
   * @param {TableRow} row
   * @param {string} text
   */
  function mayShow({ control: item }, text) {
    if (
      byRoles ||
      table.window ||
      table.columns.some((each) => each.control?.getMergeDuplicates())
    ) {
      return true;
    }
    const elements = [item.getDomRef(), item.getDomRef("sub")].filter(Boolean);
    const all = ui5.normalise(elements.map((each) => each.textContent).join(" "));
    return (
      text.split(" ").every((word) => all.includes(word)) ||
      elements.some((each) => each.querySelector("input, textarea, [role=checkbox]")) ||
      (hasColumns && elements.some((each) => each.querySelector(DRAWN)))
    );
  }

  /** @param {RowKey} key */
  function matching(key) {
    const { index, group, path } = key;
    if (group !== undefined) {
      return table.rows.filter((row) => row.kind === "group" && row.title === ui5.normalise(group));
    }
    const rows = table.rows.filter((row) => row.kind === "data");
    if (index !== undefined) {
      return rows.filter((row) => row.index === index);
    }
    if (path !== undefined) {
      const model = /^([^/>(]+)>/.exec(path)?.[1] ?? table.modelName;
      return rows.filter((row) =>
        isValue(row.control.getBindingContext?.(model)?.getObject(ownPath(path)), key.value),
      );
    }
    const wanted = wantedTexts(key);
    const showing = (/** @type {boolean} */ wordsOnly) =>
      rows.filter((row) =>
        wanted.every(
          ([each, text]) => mayShow(row, text) && textsIn(row, each, wordsOnly).includes(text),
        ),
      );
    // A row's name is a word in it before it is, say, the number of its stars.
    const byWords = key.cells && hasColumns ? [] : showing(true);
    return byWords.length || !hasColumns ? byWords : showing(false);
  }

  /** @type {TableModel["likely"]} */
  function likely(key) {
    const { path } = key;
    if (path !== undefined) {
      return (read) => isValue(read(ownPath(path)), key.value);
    }
    if (key.text === undefined && !key.cells) {
      return () => false;
    }
    const pathsIn = (/** @type {TableColumn | undefined} */ each) =>
      table
        .templates(each)
        .filter((template) => template?.getMetadata)
        .flatMap(withDescendants)
        .flatMap((part) => ["text", "title", "value", "number"].map((p) => part.getBindingInfo(p)))
        .filter((info) => info?.parts?.length === 1 && !info.formatter)
        .map((info) => info.parts[0])
        .filter((part) => part.path && (part.model || undefined) === table.modelName)
        .map((part) => part.path);
    const wanted = wantedTexts(key).map(([each, text]) => ({ paths: pathsIn(each), text }));
    return (read) =>
      wanted.every(({ paths, text }) => paths.some((each) => String(read(each)) === text));
  }

  const requireSettled = () => {
    // A dialog is not under the busy indicator of the view that owns it.
    const makesBusy = (/** @type {Control} */ each) =>
      each.getBusy?.() && each.getDomRef()?.contains(control.getDomRef());
    if (!table.rows.length && [control, ...ui5.ancestors(control)].some(makesBusy)) {
      throw ui5.problem("tableBusy");
    }
  };

  return { ...table, requireSettled, column, textsIn, matching, likely };
}
