// Where a control takes its text.
import { elementsIn, flatContains, focusedElement } from "../base/flat.js";
import { normalise } from "../base/text.js";
import { closestControl, domOf, isDom, isInside } from "../ui5/tree.js";
import { EDITABLE } from "./roles.js";
import { isField } from "./texts.js";

/**
 * @param {Subject} subject
 * @returns {HTMLElement | undefined} the element that takes its text
 */
export function fieldOf(subject) {
  const element = domOf(subject);
  if (!element) {
    return undefined;
  }
  const focus = isDom(subject) ? element : subject.getFocusDomRef?.();
  if (focus?.matches(EDITABLE) && (focus === element || closestControl(focus) === subject)) {
    return focus;
  }
  // A container hands out the focus element of its first child, which need not be its only field.
  const fields = elementsIn(element).filter(
    (each) => each.matches(EDITABLE) && (each === focus || each.checkVisibility()),
  );
  return fields.length === 1 ? /** @type {HTMLElement} */ (fields[0]) : undefined;
}

/** @param {Element | null} element */
export function takesText(element) {
  return Boolean(element?.matches(EDITABLE));
}

/**
 * @param {Subject} subject
 * @returns {boolean} also when the focus is in a popup that belongs to it
 */
export function hasFocus(subject) {
  const active = focusedElement();
  return Boolean(
    active && (flatContains(domOf(subject), active) || isInside(active, new Set([subject]))),
  );
}

/**
 * @param {Subject} subject
 * @returns {string[]} the hint that it shows for as long as it is an empty field
 */
export function shownPlaceholderOf(subject) {
  const field = isDom(subject) ? subject : isField(subject) && fieldOf(subject);
  return field && field.matches(":placeholder-shown")
    ? [normalise(field.getAttribute("placeholder"))]
    : [];
}
