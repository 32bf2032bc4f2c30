import * as ui5 from "opa4j";
import { tableOf } from "./model.js";

/**
 * Locates what a person presses or scrolls in a table.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string} part
 * @param {RowKey | null} key
 * @param {string | null} columnName
 * @returns {Subject | Subject[]}
 */
export function locatePart(subject, _, part, key, columnName) {
  const table = tableOf(subject);
  const rows = key ? table.matching(key) : [];
  const column = columnName === null ? undefined : table.column(columnName);
  if (columnName !== null && !column?.control) {
    throw ui5.hopeless("a list has no columns; look for a control inside the row");
  }
  /**
   * @param {Subject} found
   * @param {string} otherwise
   */
  const required = (found, otherwise) => {
    if (!found || !ui5.isVisible(found)) {
      throw ui5.notYet(otherwise);
    }
    return found;
  };
  switch (part) {
    case "row":
      return rows.map((row) => (row.kind === "group" && row.expander()) || row.control);
    case "cell":
      return rows.map((row) => column?.cellOf(row.control));
    case "selector":
      return rows.map((row) => required(row.selector(), "the table does not let it be selected"));
    case "expander":
      return rows.map((row) => row.expander());
    case "header":
      return required(column?.control.getDomRef(), "the column's header is not shown");
    case "selectAll":
      return required(table.selectAll(), "the table has no box that selects all rows");
    default:
      return table.growthTarget();
  }
}
