// Which thing a press is meant for, and the step that presses it.
import * as ui5 from "opa4j";
import {
  addedListenersOf,
  isAppsOwn,
  isClickable,
  isDom,
  isPrivatePart,
  isWidget,
  listensForPresses,
  takesText,
} from "./model.js";
import { headerPartsAt, rowAt, tableAt } from "./rows.js";
import { quoted, stepOn, wordsFor } from "./words.js";

/**
 * @param {Subject} subject
 * @param {boolean} inTable whether a cell is a table's, and no day or month of a calendar
 */
function reacts(subject, inTable) {
  const element = ui5.element(subject);
  const role = element && ui5.role(element);
  const isCell = role === "listitem" || (inTable && role === "gridcell");
  return Boolean(
    element &&
    (isClickable(subject) ||
      (subject.aBindParameters?.some((/** @type {any} */ each) => each.sEventType === "click") &&
        !element.querySelector("[data-sap-ui]")) ||
      (isWidget(element) && !isCell) ||
      /^(tab|day|appointment|tile|card)$/.test(ui5.kind(subject))),
  );
}

/** @param {string | undefined} words */
const isCounted = (words) => /^the (first|\d)/.test(words ?? "");

/**
 * @param {Subject[]} candidates
 * @returns {{subject: Subject, words: string} | undefined} the first that needs no position, or else the first with words
 */
function bestNamed(candidates) {
  let counted;
  for (const subject of candidates) {
    const words = wordsFor(subject);
    if (words && !isCounted(words)) {
      return { subject, words };
    }
    counted ??= words ? { subject, words } : undefined;
  }
  return counted;
}

/**
 * @param {Gesture} gesture
 * @returns {{subject?: Subject, words?: string, sure: boolean}} not sure if nothing there seems to react
 */
export function pressedAt(gesture) {
  const { line } = gesture;
  const row = rowAt(gesture)?.row;
  // A grid table draws a row's actions and fixed columns outside the row's element.
  const isInRow = (/** @type {Subject} */ each, /** @type {number} */ place) =>
    place < line.indexOf(row) || (each !== row && ui5.holds(ui5.element(row), ui5.element(each)));
  const inner = row ? line.filter(isInRow) : line;
  // A grid table has cells outside its rows too: it draws empty rows below the last one.
  const inTable = Boolean(row ?? tableAt(gesture)?.model.window);
  const at = inner.findIndex((each) => reacts(each, inTable));
  if (at < 0 && row && (gesture.right || ui5.state(row, "pressable") !== false)) {
    return { subject: row, words: wordsFor(row), sure: !isDom(row) || isClickable(row) };
  }
  const isOnWidget = at >= 0 && /^(button|link|field|checkbox)$/.test(ui5.kind(inner[at]));
  const header = row || isOnWidget ? undefined : bestNamed(headerPartsAt(gesture));
  if (header) {
    // A header looks the same whether or not the table makes anything of a press.
    return { ...header, sure: false };
  }
  // A button that another has made for its own use, or that a web component has drawn, stands for that.
  const standsFor = (/** @type {Subject} */ outer, /** @type {Subject} */ part) =>
    (ui5.kind(outer) === ui5.kind(part) ||
      (ui5.kind(part) === "link" && ui5.isKind(outer, "link"))) &&
    ui5.kind(part) !== "control" &&
    (isDom(part) || (!isDom(outer) && isPrivatePart(part, outer)));
  const isLineOf = (/** @type {Subject} */ item, /** @type {Subject} */ part) =>
    ui5.is(item, "sap.tnt.NavigationListItem") && isDom(part) && ui5.closest(part) === item;
  const owners = inner
    .slice(at + 1)
    .filter((each) => at >= 0 && (standsFor(each, inner[at]) || isLineOf(each, inner[at])));
  const candidates =
    at < 0
      ? inner.slice(0, 2)
      : [
          ...owners.reverse(),
          ...inner.slice(0, at + 1).reverse(),
          ...inner.slice(at + 1, at + 2).filter(() => isDom(inner[at])),
        ];
  return { subject: inner[at], ...bestNamed(candidates), sure: at >= 0 };
}

/**
 * @param {Gesture} gesture
 * @returns {RecordedStep} a press or key, with no thought of what it means
 */
export function plainStep(gesture) {
  const { key, right, line } = gesture;
  if (key) {
    const focused = ui5.closest(gesture.element);
    const pressed = takesText(gesture.element) ? undefined : pressedAt(gesture);
    const subject = [pressed?.sure && pressed.subject, ...line.slice(0, 1), focused].find(
      (each) => each && gesture.element !== document.body && wordsFor(each),
    );
    const row = subject ? undefined : rowAt(gesture)?.row;
    const words = (subject ?? row) && wordsFor(subject ?? row);
    return { text: `I press the key ${quoted(key)}${words ? ` on ${words}` : ""}` };
  }
  const verb = right ? "right-press" : "press";
  return stepOn(pressedAt(gesture).words, (words) => `I ${verb} ${words}`, "a press on something");
}

/**
 * What an app's own control makes of a press need not show on the page.
 * @param {Gesture} gesture
 */
export function isHeardByApp({ element }) {
  const control = ui5.closest(element);
  return (
    Boolean(control) &&
    isAppsOwn(element) &&
    !control.getMetadata().getName().startsWith("sap.") &&
    listensForPresses(control)
  );
}

/**
 * A step presses the middle of a container, and the person has pressed some empty place in it.
 * @param {Subject} subject
 */
export function isBackground(subject) {
  const listens =
    !isDom(subject) &&
    (subject.ontap ||
      subject.onclick ||
      addedListenersOf(subject).some((event) => /\b(click|tap)\b/.test(event)));
  const element = ui5.element(subject);
  return (
    !(listens && ui5.kind(subject) !== "table") && Boolean(element?.querySelector("[data-sap-ui]"))
  );
}

/**
 * @param {Subject} subject
 * @returns {boolean} false where a double click is just two presses
 */
export function mindsDoublePress(subject) {
  const listeners = isDom(subject) ? [] : addedListenersOf(subject);
  return (
    !/^(button|link|checkbox|tab)$/.test(ui5.kind(subject)) ||
    Boolean(subject.ondblclick) ||
    listeners.some((event) => event.includes("dblclick"))
  );
}
