// How a step would name a row. Each name is tried on the table, so it finds just that row.
import * as ui5 from "opa4j";
import { look } from "./look.js";
import { tableOf } from "./model.js";

const LONGEST_NAME = 60;

/** @param {string} text */
const quoted = (text) => `"${text.replaceAll('"', '\\"')}"`;

/**
 * @param {Subject} subject
 * @returns {TableModel | undefined}
 */
function modelOf(subject) {
  try {
    return ui5.isKind(subject, "table") ? tableOf(subject) : undefined;
  } catch {
    // It only looks like a table, or its rows are on their way.
    return undefined;
  }
}

/**
 * @param {TableModel} table
 * @param {TableRow} row
 * @param {RowKey} key
 */
function findsOnly(table, row, key) {
  try {
    // This throws where a loaded row that is out of view has the same name.
    look(table.control, ui5, { target: key, sought: [], columns: [], allTexts: false });
    return table.matching(key)[0] === row;
  } catch {
    return false;
  }
}

/**
 * @param {TableModel} table
 * @param {TableRow} row
 * @param {(text: string) => boolean} accepts
 * @returns {string}
 */
function wordsFor(table, row, accepts) {
  const columns = table.columns.filter((column) => column.control);
  const inputs = ui5.element(row.control)?.querySelectorAll("input, textarea") ?? [];
  const typed = [...inputs].map((/** @type {any} */ each) => ui5.normalise(each.value));
  const isName = (/** @type {string} */ text) =>
    Boolean(text) && text.length <= LONGEST_NAME && !/^(true|false)$/.test(text) && accepts(text);
  // A cell's title comes before all that it shows.
  const textsOf = (/** @type {TableColumn | undefined} */ column) => {
    const [whole, ...parts] = table.textsIn(row, column);
    const cell = column ? column.cellOf(row.control) : row.control;
    const title = ui5.normalise(cell?.getTitle?.());
    return [...parts.filter((each) => each === title), ...parts, whole];
  };
  const byCell = (columns.length ? columns : [undefined]).map(textsOf);
  // Words outlast numbers, and both outlast what can be typed over.
  const rank = (/** @type {string} */ text) =>
    (typed.includes(text) ? 2 : 0) + (/^\p{L}|\p{L}{4}/u.test(text) ? 0 : 1);
  const names = [...new Set(byCell.flat().filter(isName))].sort((a, b) => rank(a) - rank(b));
  // A row's first cell says what it is. A later one may be unique by chance, as a state is.
  const first = byCell.find((texts) => texts.includes(names[0])) ?? [];
  const title = names.find((text) => first.includes(text) && findsOnly(table, row, { text }));
  if (title) {
    return `the row ${quoted(title)}`;
  }
  const cells = columns
    .filter(({ title }) => isName(title))
    .map((column) => [column.title, table.textsIn(row, column)[0]])
    .filter(([, text]) => isName(text))
    .sort(([, a], [, b]) => rank(a) - rank(b));
  const pair = cells
    .slice(1)
    .map((other) => [cells[0], other])
    .find((both) => findsOnly(table, row, { cells: Object.fromEntries(both) }));
  if (pair) {
    return `the row whose ${pair.map((cell) => cell.map(quoted).join(" is ")).join(" and ")}`;
  }
  const text = names.slice(1).find((each) => findsOnly(table, row, { text: each }));
  return text ? `the row ${quoted(text)}` : `the ${ui5.ordinal(row.index)} row`;
}

/**
 * @param {Element} element
 * @param {Subject[]} holders what lies around it, the nearest first
 * @returns {(RowAround & {model: TableModel, read: TableRow}) | undefined}
 */
export function rowAround(element, holders) {
  const holds = (/** @type {TableRow} */ { control }) =>
    holders.includes(control) || (!control.getMetadata && ui5.holds(control, element));
  for (const holder of holders) {
    const model = modelOf(holder);
    const read = model?.rows.find((row) => row.kind === "data" && holds(row));
    if (model && read) {
      // The app has named the wrapper, and not the table in it.
      const table = holders.findLast(
        (each) => ui5.isKind(each, "table") && modelOf(each)?.control === model.control,
      );
      return { table, row: read.control, model, read, words: wordsFor.bind(null, model, read) };
    }
  }
  return undefined;
}
