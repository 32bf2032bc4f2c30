// Whether anything would come of a press.
import { elementsIn, flatParent } from "../base/flat.js";
import { domOf } from "../ui5/tree.js";
import { EDITABLE, roleOf } from "./roles.js";
import { hasFrameOrFill } from "./vanishing.js";

const PRESS_EVENT = /^(tap|click|(sap)?touch(start|end)|(mouse|pointer)(down|up))\b/;

/** @type {WeakSet<Subject>} */
const wasBare = new WeakSet();

/**
 * @param {Control} control
 * @returns {string[]} the browser events that delegates and attached handlers listen for on it
 */
export function addedListenersOf(control) {
  const delegates = [...(control.aBeforeDelegates ?? []), ...(control.aDelegates ?? [])];
  return [
    ...(control.aBindParameters ?? []).map((/** @type {any} */ each) => each.sEventType),
    ...delegates.flatMap((each) => handlersOf(each.oDelegate)),
  ];
}

/** @param {object} listener */
function handlersOf(listener) {
  const events = [];
  for (const name in listener) {
    if (name.startsWith("on")) {
      events.push(name.slice(2));
    }
  }
  return events;
}

/** @param {Control} control */
export function listensForPresses(control) {
  return [...handlersOf(control), ...addedListenersOf(control)].some((event) =>
    PRESS_EVENT.test(event),
  );
}

/**
 * @param {Subject} subject
 * @returns {boolean} whether it looks as if it could be pressed
 */
export function isClickable(subject) {
  const element = domOf(subject);
  if (!element || element.matches(EDITABLE)) {
    return false;
  }
  const parent = flatParent(element);
  const hasPointer = (/** @type {Element | null} */ each) =>
    each !== null && getComputedStyle(each).cursor === "pointer";
  return (
    /^(button|link|menuitem\w*)$/.test(roleOf(element)) ||
    Boolean(subject.hasListeners?.("press")) ||
    (hasPointer(element) && !hasPointer(parent))
  );
}

/** @param {Subject} subject */
export function looksLikeText(subject) {
  const element = domOf(subject);
  if (!element) {
    return false;
  }
  // The pointer gives a button a frame, also on its way to press it.
  const isBare =
    ![element, ...elementsIn(element)].some(hasFrameOrFill) ||
    (element.matches(":hover") && (wasBare.has(subject) || subject.getType?.() === "Transparent"));
  wasBare[isBare ? "add" : "delete"](subject);
  return isBare;
}
