// Decides which part of a control a press is meant for.
import { elementsIn, flatClosest, flatContains, flatLine } from "../base/flat.js";
import { anyIs } from "../base/text.js";
import { closestControl, domOf, isDom, isPrivatePart } from "../ui5/tree.js";
import { traitsFor } from "./catalogue.js";
import { listensForPresses } from "./clickable.js";
import { fieldOf } from "./fields.js";
import { kindOf } from "./kinds.js";
import { principalOf } from "./parts.js";
import { isWidget, roleOf } from "./roles.js";
import { hasWords, mayHold, spellingsOf } from "./texts.js";
import { isVisible } from "./visibility.js";

export const INTERACTIVE =
  "a, button, input, select, textarea, .sapUiIconPointer, .sapMInputBase, .sapMSlt, [role=button], [role=link], [role=checkbox], [role=radio], [role=switch], [role=combobox], [role=slider]";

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
    isPrivatePart(inner, subject) &&
    !listensForPresses(subject);
  return wrapped ? inner : undefined;
}

/**
 * @param {Element} element
 * @param {Wanted} wanted
 * @returns {Element | undefined} the smallest element in it that shows the text, one to press first
 */
function carrierIn(element, wanted) {
  const carriers = elementsIn(element).filter(
    (each) =>
      hasWords(each) &&
      each.localName !== "slot" &&
      mayHold(each, wanted) &&
      anyIs(spellingsOf(each), wanted),
  );
  const isInWidget = (/** @type {Element} */ carrier) =>
    flatLine(carrier).some(
      (each) => each !== element && flatContains(element, each) && isWidget(each),
    );
  return carriers.findLast(isInWidget) ?? carriers[0];
}

/**
 * @param {Subject} subject
 * @returns {Element | undefined} what a field's label is for
 */
function inputOf(subject) {
  const input = kindOf(subject) === "field" ? (fieldOf(subject) ?? principalOf(subject)) : null;
  return input && isWidget(input) && isVisible(input) ? input : undefined;
}

/**
 * @param {Subject} subject
 * @param {Wanted} [wanted] the text by which it was found
 * @returns {PressedPart}
 */
export function pressedPart(subject, wanted) {
  const root = /** @type {Element} */ (domOf(subject));
  // All of a button is the button.
  const isOneTarget = isWidget(root) && roleOf(root) !== "listitem";
  const words =
    wanted === undefined || isOneTarget ? undefined : (carrierIn(root, wanted) ?? inputOf(subject));
  const catalogued = traitsFor(subject)
    .map((each) => each.pressed?.(subject))
    .find(Boolean);
  if (
    catalogued &&
    !(words && flatClosest(words, INTERACTIVE) && !flatContains(catalogued, words))
  ) {
    return { element: catalogued };
  }
  // A web component may be wider than its button, or have no box at all.
  return { element: (root.shadowRoot && !words && principalOf(subject)) || root, words };
}
