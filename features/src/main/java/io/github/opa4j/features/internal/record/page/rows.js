// What a press means in a table or list.
import * as ui5 from "opa4j";
import { isAppsOwn, isDom, rowAround, tableOf } from "./model.js";
import { stepOn, wordsFor } from "./words.js";

/** @param {Gesture} gesture */
const holdersAt = ({ line }) => line.filter((each) => !isDom(each) || isAppsOwn(each));

/** @param {Gesture} gesture */
export function rowAt(gesture) {
  return rowAround(gesture.element, holdersAt(gesture));
}

/**
 * @param {Gesture} gesture
 * @returns {{table: Subject, model: TableModel} | undefined} the innermost, or the wrapper around it
 */
export function tableAt(gesture) {
  const tables = holdersAt(gesture).flatMap((table) => {
    try {
      return ui5.isKind(table, "table") ? [{ table, model: tableOf(table) }] : [];
    } catch {
      return [];
    }
  });
  return tables.findLast(({ model }) => model.control === tables[0].model.control);
}

/**
 * @param {Gesture} gesture
 * @param {Subject | undefined} part
 */
function isOn({ element, line }, part) {
  return Boolean(part && (line.includes(part) || ui5.holds(ui5.element(part), element)));
}

/**
 * @param {Gesture} gesture
 * @returns {RecordedStep[] | undefined} the steps for a press on one of the table's own parts
 */
export function tablePartSteps(gesture) {
  const found = rowAt(gesture);
  if (found) {
    const { read: row } = found;
    const selector = row.selector();
    const isBox = selector !== row.control && isOn(gesture, selector);
    const selects =
      isBox || (gesture.key === "Space" && selector && gesture.line[0] === row.control);
    const isRadio = ui5.is(selector, "sap.m.RadioButton");
    const verb = [
      selects && (row.selected && !isRadio ? "deselect" : "select"),
      row.expanded !== undefined &&
        row.expander() !== row.control &&
        isOn(gesture, row.expander()) &&
        (row.expanded ? "collapse" : "expand"),
      isOn(gesture, row.deleter()) && "delete",
    ].find(Boolean);
    return verb
      ? [stepOn(wordsFor(row.control), (words) => `I ${verb} ${words}`, "a row")]
      : undefined;
  }
  const { table, model } = tableAt(gesture) ?? {};
  if (model?.growth?.by === "press" && isOn(gesture, model.growthTarget())) {
    // The steps on rows press "More" as often as they must.
    return [];
  }
  if (model && (isOn(gesture, model.selectAll()) || isOn(gesture, model.deselectAll()))) {
    const rows = model.rows.filter((row) => row.kind === "data");
    const { selectedCount = Infinity, count = 0 } = model;
    const isFull = selectedCount >= count && rows.every((row) => row.selected);
    const clears = !isOn(gesture, model.selectAll()) || isFull;
    const verb = clears ? "deselect" : "select";
    return [stepOn(wordsFor(table), (words) => `I ${verb} all rows in ${words}`, "a table")];
  }
  return undefined;
}

/**
 * @param {Gesture} gesture
 * @returns {Act["column"]} the column whose header it is on
 */
export function columnAt(gesture) {
  const { table, model } = tableAt(gesture) ?? {};
  const column = model?.columns.find((each) => isOn(gesture, each.control));
  const words = column?.title && wordsFor(table);
  return column && words ? { name: column.title, table: words } : undefined;
}

/**
 * @param {Gesture} gesture
 * @returns {Subject[]} what a step can name to press the header of a column or group that it is on
 */
export function headerPartsAt(gesture) {
  const { model } = tableAt(gesture) ?? {};
  const column = model?.columns.find((each) => isOn(gesture, each.control))?.control;
  const group = model?.rows.find((row) => row.kind === "group" && isOn(gesture, row.control));
  const parts = column
    ? [column, column.getLabel?.() ?? column.getHeader?.(), column.getMultiLabels?.().at(-1)]
    : [group?.expander()];
  return parts.filter(Boolean);
}
