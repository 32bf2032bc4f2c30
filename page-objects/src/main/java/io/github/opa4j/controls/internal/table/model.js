import * as ui5 from "opa4j";
import { readGrid } from "./grid.js";
import { readList } from "./list.js";

/**
 * Gives one view of any table or list, also of one inside a wrapper such as sap.ui.mdc.Table.
 * @param {Subject} subject
 * @returns {TableModel}
 */
export function tableOf(subject) {
  const isGrid = (/** @type {Control} */ each) => ui5.is(each, "sap.ui.table.Table");
  const control =
    isGrid(subject) || ui5.is(subject, "sap.m.ListBase")
      ? subject
      : ui5.closest(subject.getDomRef()?.querySelector(".sapMList, .sapUiTable"));
  if (!control) {
    throw ui5.notYet("it shows no table");
  }
  const table = isGrid(control) ? readGrid(control) : readList(control);
  const hasColumns = isGrid(control) || ui5.is(control, "sap.m.Table");
  const quoted = (/** @type {string} */ text) => JSON.stringify(text);
  const distinct = (/** @type {string[]} */ texts) => [...new Set(texts.filter(Boolean))];

  /**
   * @param {Control} top
   * @returns {Control[]}
   */
  const withDescendants = (top) =>
    top.getVisible?.() === false && !top.isBound("visible")
      ? []
      : [
          top,
          ...ui5
            .children(top)
            .filter((child) => child.sParentAggregationName !== "dependents")
            .flatMap(withDescendants),
        ];

  for (const column of hasColumns ? table.columns : []) {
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
      throw ui5.notYet(`${found.length} columns are called ${quoted(name)}; use a column's ID`);
    }
    if (!found.length && hasColumns) {
      const titles = table.columns.map((each) => quoted(each.title)).join(", ");
      throw ui5.notYet(`it shows no column ${quoted(name)}; its columns are ${titles || "none"}`);
    }
    return found[0];
  }

  /**
   * @param {TableRow} row
   * @param {TableColumn} [column]
   * @returns {string[]}
   */
  function textsIn(row, column) {
    if (column?.textOf) {
      return [column.textOf(row.control)];
    }
    if (!column && hasColumns) {
      return table.columns.flatMap((each) => textsIn(row, each));
    }
    const cell = column ? column.cellOf(row.control) : row.control;
    if (!cell || cell.getVisible() === false) {
      return [""];
    }
    if (column?.control.getMergeDuplicates?.() && !ui5.isVisible(cell)) {
      return [ui5.texts(cell)[0] ?? ui5.normalise(cell.getText?.())];
    }
    const parts = withDescendants(cell).filter(ui5.isVisible).flatMap(ui5.texts);
    const shown = ui5.shownText(cell);
    const isBareCheckBox = !shown && ui5.is(cell, "sap.m.CheckBox");
    return [isBareCheckBox ? String(cell.getSelected()) : shown, ...distinct(parts)];
  }

  /**
   * @param {unknown} actual
   * @param {unknown} wanted
   */
  function isValue(actual, wanted) {
    // OData sends large numbers and decimals as text.
    return typeof wanted === "number" && typeof actual === "string"
      ? actual !== "" && Number(actual) === wanted
      : (actual instanceof Date ? actual.toISOString() : actual) === wanted;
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
    if (table.window || table.columns.some((each) => each.control?.getMergeDuplicates())) {
      return true;
    }
    const elements = [item.getDomRef(), item.getDomRef("sub")].filter(Boolean);
    const all = ui5.normalise(elements.map((each) => each.textContent).join(" "));
    return (
      text.split(" ").every((word) => all.includes(word)) ||
      elements.some((each) => each.querySelector("input, textarea, [role=checkbox]"))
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
        isValue(row.control.getBindingContext(model)?.getObject(ownPath(path)), key.value),
      );
    }
    const wanted = wantedTexts(key);
    return rows.filter((row) =>
      wanted.every(([each, text]) => mayShow(row, text) && textsIn(row, each).includes(text)),
    );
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

  return { ...table, column, textsIn, matching, likely };
}
