// The words of steps.
import * as ui5 from "opa4j";
import { isDom } from "./model.js";
import { withoutSecrets } from "./secrets.js";

/** The view in which each name was last a stable ID, or "" for none. @type {Map<string, string>} */
const views = new Map();

/**
 * A step is one line, and has no way to write a backslash before a quotation mark.
 * @param {string} text
 */
export function isQuotable(text) {
  return !/[\n\r\u0085\u2028\u2029]|\\("|$)/.test(text);
}

/** @param {string} text */
export function quoted(text) {
  return `"${withoutSecrets(text).replaceAll('"', '\\"')}"`;
}

/**
 * Notes which page object could stand for a control.
 * @param {Control} control
 */
function noteId(control) {
  const id = ui5.stableId(control);
  const view = ui5.ancestors(control).find((each) => each.byId?.(id) === control);
  const name = view && ui5.viewName(view);
  const isOnlyOne = () =>
    !ui5.all().some((each) => each !== view && each.getViewName && ui5.viewName(each) === name);
  if (id && (!view || isOnlyOne())) {
    views.set(id, name ?? "");
  } else if (id) {
    views.delete(id);
  }
}

/**
 * @param {Subject} subject
 * @param {string} [avoided] a text of which no part may name it
 * @returns {string | undefined} the words that find it, and nothing else, on the page as it is
 */
export function wordsFor(subject, avoided) {
  const words = ui5.stepWords(
    subject,
    (name) => !avoided?.includes(name) && withoutSecrets(name) === name,
  );
  if (words) {
    const line = [subject, ...ui5.ancestors(subject)].filter((each) => !isDom(each));
    const name = /"(.*?)"/.exec(words)?.[1];
    views.delete(name ?? "");
    line
      .filter((each) => each.getDomRef && words.includes(`"${ui5.stableId(each)}"`))
      .forEach(noteId);
  }
  return words;
}

/**
 * @param {string} text a step
 * @returns {Record<string, string>} the views of the stable IDs in it
 */
export function viewsIn(text) {
  return Object.fromEntries([...views].filter(([id]) => text.includes(`the "${id}" `)));
}

/**
 * @param {string} what
 * @returns {RecordedStep}
 */
export function notRecorded(what) {
  return { text: `Not recorded: ${what}`, remark: true };
}

/**
 * @param {string | undefined} words
 * @param {(words: string) => string} step
 * @param {string} what for the remark, if there are no words
 * @returns {RecordedStep}
 */
export function stepOn(words, step, what) {
  return words ? { text: step(words) } : notRecorded(`${what} that has no name. Give it an ID.`);
}
