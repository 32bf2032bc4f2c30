// Reads any table or list that says by its roles or tags that it is one.
import * as ui5 from "opa4j";
import { hasRole, hostOf, outermost, piecesOf } from "./walk.js";

const ROLES = ["table", "grid", "treegrid", "list", "listbox", "tree"];

const isCell = hasRole(/^(cell|gridcell|columnheader|rowheader)$/);
const isBox = hasRole(/^(checkbox|radio)$/);

// What UI5 Web Components render beside their rows.
const MORE = "[growing-button-inner], .ui5-table-growing-row-inner, [ui5-table-growing]";
const NO_ROW = "[class*=nodata], [class*=no-data], [id*=no-data], [id*=nodata], #growing-row";
const GROUP = ".ui5-ghli-root, .ui5-table-group-row-root";

/** @param {Element} element */
function isRow(element) {
  return /^(row|listitem|option|treeitem)$/.test(ui5.role(element)) || element.matches(GROUP);
}

/** @param {Element} element */
function isUnseen(element) {
  return element.matches("[aria-hidden=true], [hidden]");
}

/**
 * @param {Element} root
 * @returns {Element[]} with the nodes below a tree's, and without those of a table in a cell
 */
function rowsIn(root) {
  return outermost(root, isRow, isUnseen).flatMap((row) =>
    ui5.role(row) === "treeitem" ? [row, ...rowsIn(row)] : [row],
  );
}

/** @param {Element} row */
function cellsOf(row) {
  return outermost(row, isCell, isUnseen).filter(ui5.isVisible);
}

/** @param {Element} row */
function isHeader(row) {
  const roles = cellsOf(row)
    .filter((cell, index) => index > 0 || ui5.shownText(cell))
    .map(ui5.role);
  return roles.length > 0 && roles.every((role) => role === "columnheader");
}

/**
 * @param {Element[]} headers
 * @returns {TableColumn[]}
 */
function columnsOf(headers) {
  const columns = headers.map((header, index) => {
    const title = ui5.shownText(header);
    const { left, width } = header.getBoundingClientRect();
    const liesBelow = (/** @type {Element} */ cell) => {
      const box = cell.getBoundingClientRect();
      return box.left <= left + width / 2 && left + width / 2 < box.right;
    };
    const cellOf = (/** @type {Element} */ row) => {
      const cells = cellsOf(row);
      // With cells that span others, only the place tells the column.
      return cells.length === headers.length ? cells[index] : cells.find(liesBelow);
    };
    const order = { ascending: "Ascending", descending: "Descending" }[
      header.getAttribute("aria-sort") ?? ""
    ];
    return { title, names: [title], control: header, cellOf, order };
  });
  return columns.filter((column) => column.title);
}

/**
 * @param {Element} part a cell, or the item of a list
 * @returns {string[]} first all that it shows, then its separate texts
 */
function textsOf(part) {
  const pieces = piecesOf(part, isRow);
  const box = pieces.length ? undefined : outermost(part, isBox)[0];
  const whole = outermost(part, isRow).length ? pieces.join(" ") : ui5.shownText(part);
  return [box ? String(Boolean(ui5.state(box, "checked"))) : whole, ...new Set(pieces)];
}

/**
 * @param {Element} row
 * @param {any} root
 * @param {number} columnCount
 * @returns {Omit<TableRow, "position" | "index">}
 */
function rowOf(row, root, columnCount) {
  const cells = cellsOf(row);
  const spansAll = columnCount > 1 && cells.length === 1 && cells[0].localName === "th";
  const kind = row.matches(GROUP) || spansAll ? "group" : row.closest("tfoot") ? "sum" : "data";
  // A box in a later column is data.
  const box =
    outermost(cells[0] ?? row, isBox, isRow).find(ui5.isVisible) ??
    outermost(row, isBox, (each) => isRow(each) || cells.includes(each)).find(ui5.isVisible);
  const mode = root.selectionMode ?? root.mode;
  const selectsItself = mode
    ? /^Single/.test(mode)
    : row.hasAttribute("aria-selected") || ui5.role(row) === "option";
  const partLike = (/** @type {string} */ css) =>
    outermost(row, (each) => each.matches(css), isRow)[0];
  const expanded = row.getAttribute("aria-expanded");
  return {
    control: row,
    kind,
    title: kind === "group" ? ui5.shownText(row) : "",
    selected: box
      ? Boolean(ui5.state(box, "checked"))
      : row.matches("[aria-selected=true]") || hostOf(row).selected === true,
    expanded: expanded === null ? undefined : expanded === "true",
    selector: () => box ?? (selectsItself ? row : undefined),
    expander: () => partLike(".ui5-li-tree-toggle-icon, button") ?? row,
    deleter: () => partLike("[part=delete-button]"),
  };
}

/**
 * @param {Subject} subject
 * @returns {TableKind | undefined} nothing for one of UI5's own tables
 */
export function readByRoles(subject) {
  if (!ROLES.some((role) => ui5.isType(subject, `role:${role}`))) {
    return undefined;
  }
  const root = /** @type {Element} */ (ui5.element(subject));
  const more = outermost(
    root,
    (each) => each.matches(MORE),
    (each) => each.parentElement === root && !each.matches(MORE),
  ).find(ui5.isVisible);
  const isFiller = (/** @type {Element} */ row) =>
    root.shadowRoot?.contains(row) &&
    (row.matches(NO_ROW) || row.querySelector(`${MORE}, ${NO_ROW}`));
  const all = rowsIn(root).filter(
    (row) => ui5.isVisible(row) && !isFiller(row) && !row.matches(".ui5-table-popin-row"),
  );
  const firstBody = all.findIndex((row) => !isHeader(row));
  const head = firstBody < 0 ? all : all.slice(0, firstBody);
  const header = head.findLast((row) => cellsOf(row).length > 1) ?? head[0];
  const columns = header ? columnsOf(cellsOf(header)) : [];
  let index = 0;
  const rows = all.slice(header ? head.indexOf(header) + 1 : 0).map((row, position) => {
    const read = rowOf(row, root, columns.length);
    return { ...read, position, index: read.kind === "data" ? index++ : -1 };
  });
  const claimed = Number(ui5.principal(subject)?.getAttribute("aria-rowcount"));
  if (!more && !root.shadowRoot && (claimed < 0 || claimed > all.length)) {
    ui5.doubt("rowsUnread", { table: subject });
  }
  const allBox = () => header && outermost(header, isBox)[0];
  return {
    control: subject,
    binding: undefined,
    modelName: undefined,
    columns,
    rows,
    count: more ? undefined : index,
    growth: more && { by: "press", upwards: false },
    textsOf,
    templates: () => [],
    growthTarget: () => more,
    selectAll: allBox,
    deselectAll: allBox,
  };
}
