import * as ui5 from "opa4j";

/**
 * Reads a sap.ui.table.Table, which renders one window of its rows and reuses their controls.
 * @param {Control} table
 * @returns {TableKind}
 */
export function readGrid(table) {
  const GROUP_HEADER = ".sapUiTableGroupHeader, .sapUiTableGroupHeaderRow";
  const SUM = ".sapUiAnalyticalTableSum, .sapUiTableSummaryRow";
  const binding = table.getBinding("rows");
  const modelName = table.getBindingInfo("rows")?.model;
  const size = binding ? table._getTotalRowCount() : 0;
  const final = size === 0 || (binding.isLengthFinal?.() ?? true);
  const columns = table.getColumns().filter((/** @type {Control} */ each) => each.shouldRender());
  const part = (/** @type {string} */ id) => document.getElementById(id) ?? undefined;

  /**
   * @param {Control} row
   * @returns {TableRow}
   */
  function read(row) {
    const element = row.getDomRef();
    const position = row.getIndex();
    const kind = element.matches(GROUP_HEADER) ? "group" : element.matches(SUM) ? "sum" : "data";
    if (kind === "data" && !row.getBindingContext(modelName)) {
      throw ui5.problem("rowNotLoaded", { index: position });
    }
    const expander = part(`${row.getId()}-${kind === "group" ? "groupHeader" : "treeicon"}`);
    const state = expander?.className.match(/(?:TreeIconNode|GroupIcon)(Open|Closed)/)?.[1];
    return {
      control: row,
      position,
      index: position,
      kind,
      title: kind === "group" ? ui5.normalise(expander?.textContent) : "",
      selected: element.classList.contains("sapUiTableRowSel"),
      expanded: state ? state === "Open" : undefined,
      selector() {
        const cell = part(`${table.getId()}-rowsel${table.indexOfRow(row)}`);
        const onRow = table.getSelectionBehavior() === "RowOnly";
        return table.getSelectionMode() !== "None" && (onRow ? row : cell);
      },
      expander: () => expander,
      deleter: () => undefined,
    };
  }

  /** @type {TableRow[]} */
  const rows = table
    .getRows()
    .filter((/** @type {Control} */ row) => row.getDomRef() && row.getIndex() < size)
    .map(read);
  const aggregation = binding?.getAggregation?.();
  const plain = !(
    ui5.is(table, "sap.ui.table.AnalyticalTable") ||
    table.getGroupBy?.() ||
    table.getUseGroupMode?.() ||
    (aggregation && !aggregation.hierarchyQualifier) ||
    rows.some((row) => row.kind !== "data")
  );
  const fixedTop = table._getRowCounts?.().fixedTop ?? table.getFixedRowCount();

  return {
    control: table,
    binding,
    modelName,
    columns: columns.map((/** @type {Control} */ column, /** @type {number} */ position) => ({
      title: "",
      names: [],
      control: column,
      cellOf: (/** @type {Control} */ row) => row.getCells()[position],
      order: column.getSorted?.() === false ? "None" : column.getSortOrder(),
    })),
    rows,
    count: plain && final ? size : undefined,
    selectedCount: table._getSelectionPlugin?.().getSelectedCount?.(),
    window: {
      first: table.getFirstVisibleRow() + fixedTop,
      size,
      final,
      plain,
      rowHeight: table._getDefaultRowHeight(),
    },
    templates: (column) =>
      (column ? [column.control] : columns).map((/** @type {Control} */ each) =>
        each.getTemplate(),
      ),
    growthTarget: () => part(`${table.getId()}-tableCCnt`),
    selectAll: () => part(`${table.getId()}-selall`),
    deselectAll: () => part(`${table.getId()}-selall`),
  };
}
