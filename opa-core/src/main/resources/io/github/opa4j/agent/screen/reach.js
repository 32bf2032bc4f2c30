// What a person can get at: behind an overflow button, but not behind a modal dialog.
import { elementAt, elementsOnPage, flatClosest, flatContains } from "../base/flat.js";
import { once } from "../base/memo.js";
import { overflowButtonFor } from "../ui5/runtime.js";
import { ancestorsOf, domOf, staticArea } from "../ui5/tree.js";
import { traitsFor } from "./catalogue.js";
import { isVisible } from "./visibility.js";

/**
 * @param {Subject} subject
 * @returns {Control | undefined} the visible overflow button behind which it waits
 */
export function overflowButtonOf(subject) {
  if (subject.getVisible?.() === false) {
    return undefined;
  }
  let item = subject;
  for (const parent of ancestorsOf(subject)) {
    const button = overflowButtonFor(parent, item);
    if (button) {
      return item.getVisible() && !isVisible(item) && isVisible(button) ? button : undefined;
    }
    if (item.sParentAggregationName === "dependents") {
      break;
    }
    item = parent;
  }
  return undefined;
}

/**
 * Whether the page offers it to a person: visible, or in a toolbar's overflow.
 * @param {Subject} subject
 */
export function isOffered(subject) {
  return isVisible(subject) || Boolean(overflowButtonOf(subject));
}

/**
 * @param {Subject} subject
 * @returns {boolean} whether it is out of sight only for lack of room, behind some "More"
 */
export function isTuckedAway(subject) {
  return (
    !isVisible(subject) &&
    (Boolean(overflowButtonOf(subject)) ||
      traitsFor(subject).some((each) => each.tuckedAway?.(subject)))
  );
}

/**
 * @param {Element} element
 * @returns {Element | undefined} the popup that it is part of
 */
export function popupAround(element) {
  return [...(staticArea()?.children ?? [])].find((popup) => flatContains(popup, element));
}

/** @returns {Element | undefined} the open modal dialog of a web component or of plain HTML */
function foreignModal() {
  const backdrop = elementAt(document, { x: 1, y: 1 });
  if (!backdrop || backdrop.matches("dialog:modal")) {
    return backdrop ?? undefined;
  }
  const box = backdrop.getBoundingClientRect();
  const coversAll =
    box.width >= document.documentElement.clientWidth &&
    box.height >= innerHeight - 20 &&
    getComputedStyle(backdrop).position === "fixed";
  return coversAll
    ? elementsOnPage().findLast((each) => each.matches("[aria-modal=true]") && isVisible(each))
    : undefined;
}

/** @param {Element} element */
function foreignModalOver(element) {
  const modal = once("foreign modal", foreignModal);
  if (!modal || flatContains(modal, element) || flatContains(element, modal)) {
    return undefined;
  }
  // What the dialog opens, such as a list of options, lies above it and outside of it.
  const box = element.getBoundingClientRect();
  const centre = { x: box.left + box.width / 2, y: box.top + box.height / 2 };
  const isAbove =
    flatContains(element, elementAt(element.ownerDocument, centre)) ||
    flatClosest(element, "[role=listbox], [role=menu]");
  return isAbove ? undefined : modal;
}

/** @param {Element} element */
function layerOf(element) {
  return Number(getComputedStyle(element).zIndex) || 0;
}

/**
 * @param {Subject} subject
 * @returns {Element | undefined} the top-most popup, if a modal one keeps a person from the subject
 */
export function modalOver(subject) {
  const blocker = document.getElementById("sap-ui-blocklayer-popup");
  const element = domOf(overflowButtonOf(subject) ?? subject);
  if (!element) {
    return undefined;
  }
  if (!blocker?.checkVisibility({ checkVisibilityCSS: true })) {
    return foreignModalOver(element);
  }
  const popup = popupAround(element);
  if (popup && layerOf(popup) > layerOf(blocker)) {
    return undefined;
  }
  const above = [...(staticArea()?.children ?? [])].filter(
    (each) => layerOf(each) > layerOf(blocker) && isVisible(each),
  );
  return above.sort((a, b) => layerOf(a) - layerOf(b))[0] ?? blocker;
}
