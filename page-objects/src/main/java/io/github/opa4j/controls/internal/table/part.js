import * as ui5 from "opa4j";
import { hasRole, outermost } from "../aria/walk.js";
import { withDescendants } from "./cells.js";
import { tableOf } from "./model.js";

/**
 * @param {Control} row
 * @returns {Control | undefined} its row action or the app's own button, known by the icon
 */
function ownDeleter(row) {
  if (!row.getMetadata) {
    return undefined;
  }
  const iconOf = (/** @type {Control} */ each) => each.getIcon?.() || each.getSrc?.();
  const rendered = [...(row.getDomRef()?.querySelectorAll("button") ?? [])].map(ui5.closest);
  const actions = [
    ...(row.getRowAction?.()?.getDomRef()?.querySelectorAll(".sapUiIcon") ?? []),
  ].map(ui5.closest);
  const isBin = (/** @type {Control} */ each) =>
    iconOf(each) === "sap-icon://delete" || each.hasStyleClass?.("sapMUCDeleteBtn");
  const bin = [...withDescendants(row), ...rendered].find(
    (each) => ui5.isVisible(each) && isBin(each),
  );
  return (
    bin ??
    actions.find((each) => ui5.isVisible(each) && /delete|decline|sys-cancel/.test(iconOf(each)))
  );
}

/**
 * @param {Subject} row
 * @returns {Element | undefined} the app's own button, known by its word
 */
function wordedDeleter(row) {
  const element = ui5.element(row);
  return (element ? outermost(element, hasRole(/^(button|link)$/)) : []).find(
    (each) => ui5.isVisible(each) && /^(delete|remove)$/i.test(ui5.shownText(each)),
  );
}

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
    throw ui5.problem("listHasNoColumns", {}, { hopeless: true });
  }
  /**
   * @param {Subject} found
   * @param {string} otherwise the kind of problem
   */
  const required = (found, otherwise) => {
    if (!found || !ui5.isVisible(found)) {
      throw ui5.problem(otherwise);
    }
    return found;
  };
  switch (part) {
    case "row":
      return rows.map((row) => (row.kind === "group" && row.expander()) || row.control);
    case "cell":
      return rows.map((row) => column?.cellOf(row.control));
    case "selector":
      return rows.map((row) => required(row.selector(), "rowNotSelectable"));
    case "expander":
      return rows.map((row) => row.expander());
    case "deleter":
      return rows.map((row) =>
        required(
          row.deleter() ?? ownDeleter(row.control) ?? wordedDeleter(row.control),
          "rowNotDeletable",
        ),
      );
    case "deselectAll":
      return required(table.deselectAll(), "noSelectAll");
    case "header":
      return required(ui5.element(column?.control), "noColumnHeader");
    case "selectAll":
      return required(table.selectAll(), "noSelectAll");
    default:
      return table.growthTarget();
  }
}
