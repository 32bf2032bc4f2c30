// The checks that hold for what a person points at, the most telling first.
import * as ui5 from "opa4j";
import { fieldsAt, plainValue, read } from "./fields.js";
import { isAppsOwn, isDom, stateText } from "./model.js";
import { fieldBehind, isOverflow } from "./popups.js";
import { pressedAt } from "./presses.js";
import { rowAt, tableAt } from "./rows.js";
import { isPasswordBox, withoutSecrets } from "./secrets.js";
import { isQuotable, quoted, wordsFor } from "./words.js";

const MOST_ROWS = 20;
const LONGEST_TEXT = 200;

/** @typedef {string | RecordedStep | false | undefined} Check */

/** @param {string} text */
const isSayable = (text) => Boolean(text) && text.length <= LONGEST_TEXT && isQuotable(text);

/**
 * @param {Subject} subject
 * @param {string} words
 * @returns {Check[]}
 */
function stateChecks(subject, words) {
  /** @type {(state: State, on: string, off: string) => Check} */
  const check = (state, on, off) => {
    const value = ui5.state(subject, state);
    return value !== undefined && `${words} is ${value ? on : off}`;
  };
  const kind = ui5.kind(subject);
  return [
    kind === "checkbox"
      ? check("checked", "checked", "not checked")
      : kind !== "field" && check("selected", "selected", "not selected"),
    kind !== "field" && check("expanded", "expanded", "collapsed"),
    check("enabled", "enabled", "disabled"),
    kind === "field" && check("editable", "editable", "not editable"),
    `I see ${words}`,
  ];
}

/**
 * @param {Subject} field
 * @returns {Check[]}
 */
function fieldChecks(field) {
  const words = wordsFor(field);
  const state = read(field);
  if (!words || !state || (/^(checkbox|button)$/.test(ui5.kind(field)) && !state.options)) {
    return words ? stateChecks(field, words) : [];
  }
  const value = plainValue(state) ?? state.values.join(", ");
  const error = field.getValueState?.() === "Error" ? ui5.normalise(stateText(field)) : undefined;
  const tokens = state.values.map((each) => [withoutSecrets(each)]);
  const shows = isPasswordBox(ui5.field(field))
    ? `${words} is not empty`
    : tokens.length > 1
      ? { text: `${words} has the values:`, table: tokens }
      : isSayable(value) && `${words} has the value ${quoted(value)}`;
  return [
    error !== undefined &&
      (isSayable(error)
        ? `${words} has the error ${quoted(error)}`
        : `${words} has the value state "Error"`),
    value ? shows : `${words} is empty`,
    ...stateChecks(field, words),
  ];
}

/**
 * @param {Gesture} gesture
 * @returns {Check[]}
 */
function textChecks(gesture) {
  const subject = gesture.line.find((each) => !isDom(each) || isAppsOwn(each));
  const shown = ui5.shownText(gesture.element);
  const text =
    subject && (ui5.texts(subject).includes(shown) ? shown : ui5.normalise(ui5.text(subject)));
  if (!isSayable(text) || !ui5.texts(subject).includes(text)) {
    return [];
  }
  const row = rowAt(gesture)?.row;
  const inRow = row && row !== subject && wordsFor(row, text);
  const words = subject === row ? undefined : wordsFor(subject, text);
  return [
    words?.startsWith('the "') &&
      text === ui5.normalise(ui5.text(subject)) &&
      `${words} shows ${quoted(text)}`,
    `I see the text ${quoted(text)}${inRow && wordsFor(row) === inRow ? ` in ${inRow}` : ""}`,
  ];
}

/**
 * @param {Gesture} gesture
 * @returns {Check[]}
 */
function rowChecks(gesture) {
  const row = rowAt(gesture)?.read;
  const words = row && wordsFor(row.control);
  return row && words
    ? [
        `I see ${words}`,
        Boolean(row.selector()) && `${words} is ${row.selected ? "" : "not "}selected`,
        row.expanded !== undefined && `${words} is ${row.expanded ? "expanded" : "collapsed"}`,
      ]
    : [];
}

/**
 * @param {Gesture} gesture
 * @returns {Check[]}
 */
function tableChecks(gesture) {
  const { table, model } = tableAt(gesture) ?? {};
  const words = table && wordsFor(table);
  if (!model || !words) {
    return [];
  }
  const { count } = model;
  const isNamed = (/** @type {TableColumn} */ { title }) =>
    Boolean(title) && model.columns.filter((each) => each.title === title).length === 1;
  const hasHeaders = model.columns.some((column) => column.control);
  const named = model.columns.filter(isNamed);
  // A list with no columns is read by all that its items show.
  const columns = named.length || hasHeaders ? named : [undefined];
  const rows = model.rows.filter((row) => row.kind === "data").slice(0, MOST_ROWS);
  const cells = rows.map((row) => columns.map((column) => model.textsIn(row, column)[0]));
  const lines = [columns.map((column) => column?.title ?? "Text"), ...cells];
  const hasPassword = ui5.element(table)?.querySelector("[type=password]");
  return [
    count !== undefined && `${words} has ${count} ${count === 1 ? "row" : "rows"}`,
    rows.length > 0 &&
      columns.length > 0 &&
      !hasPassword && {
        text: `${words} contains${count === rows.length ? " exactly" : ""}:`,
        table: lines.map((line) => line.map(withoutSecrets)),
      },
  ];
}

/**
 * @param {Gesture} gesture
 * @returns {RecordedStep[]}
 */
export function checksAt(gesture) {
  // A replay has closed a field's list by now, and an overflow too.
  const owner = fieldBehind(gesture.element);
  const popup = gesture.element.closest(".sapMPopover");
  const checks = owner ? fieldChecks(owner) : checksOf(gesture);
  const holds = (/** @type {Check} */ check) =>
    !popup || !isOverflow(popup) || !(typeof check === "string" && check.startsWith("I see"));
  return [...new Set(checks)]
    .filter(holds)
    .flatMap((each) =>
      each ? [{ ...(typeof each === "string" ? { text: each } : each), check: true }] : [],
    );
}

/**
 * @param {Gesture} gesture
 * @returns {Check[]}
 */
function checksOf(gesture) {
  const row = rowAt(gesture)?.read;
  const field = fieldsAt(gesture).findLast((each) => each !== row?.selector());
  const { subject, words, sure } = pressedAt(gesture);
  const holder = gesture.line.find((each) => /^(dialog|popover|panel)$/.test(ui5.kind(each)));
  const holderWords = holder && wordsFor(holder);
  const own = field
    ? fieldChecks(field)
    : [
        ...(sure && words && subject !== row?.control && subject !== row?.selector()
          ? stateChecks(subject, words)
          : []),
        ...textChecks(gesture),
      ];
  return [
    ...own,
    ...rowChecks(gesture),
    ...tableChecks(gesture),
    holderWords && `I see ${holderWords}`,
  ];
}
