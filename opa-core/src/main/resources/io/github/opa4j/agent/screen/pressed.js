// Decides which part of a control a press is meant for.
import { ancestorsOf, closestControl, domOf, isA, isDom } from "../ui5/tree.js";

export const INTERACTIVE =
  "a, button, input, select, textarea, .sapUiIconPointer, .sapMInputBase, .sapMSlt, [role=button], [role=link], [role=checkbox], [role=radio], [role=switch], [role=combobox], [role=slider]";
const LINK_HOLDERS = [
  "sap.m.ObjectIdentifier",
  "sap.m.ObjectAttribute",
  "sap.m.ObjectStatus",
  "sap.m.ObjectNumber",
];
// Their margins do nothing, and their first button has the default action.
const BUTTON_HOLDERS = ["sap.m.MenuButton", "sap.m.SplitButton"];
const PRESS_EVENT = /^(tap|click|(sap)?touch(start|end)|(mouse|pointer)(down|up))\b/;

/** @param {Control} control */
function listensForPresses(control) {
  const delegates = [...(control.aBeforeDelegates ?? []), ...(control.aDelegates ?? [])];
  const events = (control.aBindParameters ?? []).map((/** @type {any} */ each) => each.sEventType);
  for (const listener of [control, ...delegates.map((each) => each.oDelegate)]) {
    for (const name in listener) {
      events.push(name.startsWith("on") ? name.slice(2) : "");
    }
  }
  return events.some((/** @type {string} */ event) => PRESS_EVENT.test(event));
}

/**
 * Content that an app has put into a container is not a part of it.
 * @param {Control} inner
 * @param {Control} control
 */
function isPartOf(inner, control) {
  const child = [inner, ...ancestorsOf(inner)].find((each) => each.getParent() === control);
  return Boolean(
    child && !control.getMetadata().getAllAggregations()[child.sParentAggregationName],
  );
}

/**
 * A press on the margin of a control that only wraps a button would pass, and do nothing.
 * @param {Subject} subject
 * @returns {Control | undefined} its one part that takes input, unless it takes presses itself
 */
export function wrappedControl(subject) {
  const element = /** @type {Element} */ (domOf(subject));
  if (
    isDom(subject) ||
    subject.getMetadata().getDefaultAggregation() ||
    element.matches(`${INTERACTIVE}, [draggable=true]`)
  ) {
    return undefined;
  }
  const [first, ...others] = [...element.querySelectorAll(INTERACTIVE)].filter((each) =>
    each.checkVisibility(),
  );
  const inner = closestControl(first);
  const wrapped =
    inner &&
    others.every((each) => first.contains(each)) &&
    isPartOf(inner, subject) &&
    !listensForPresses(subject);
  return wrapped ? inner : undefined;
}

/**
 * @param {Subject} subject
 * @returns {Element}
 */
export function pressedElement(subject) {
  const element = /** @type {Element} */ (domOf(subject));
  const link =
    LINK_HOLDERS.some((type) => isA(subject, type)) &&
    element.querySelector("a, [role=link], [role=button]");
  const button =
    BUTTON_HOLDERS.some((type) => isA(subject, type)) && element.querySelector("button");
  return link || button || element;
}
