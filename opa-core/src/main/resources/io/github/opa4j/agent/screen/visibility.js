import { overflowButtonFor } from "../ui5/runtime.js";
import { ancestorsOf, domOf, staticArea } from "../ui5/tree.js";

// For screen readers, kept for later, or on a carousel's other pages.
const OUT_OF_SIGHT =
  ".sapUiInvisibleText, .sapUiPseudoInvisibleText, .sapUiHiddenPlaceholder, #sap-ui-preserve, .sapMCrslItem[aria-hidden=true]";

/**
 * Whether an element cuts off all of its content, like a collapsed panel.
 * @param {Element} element
 */
function isCollapsed(element) {
  if (
    (element.clientWidth && element.clientHeight) ||
    element === document.body ||
    element === document.documentElement
  ) {
    return false;
  }
  const style = getComputedStyle(element);
  if (style.display === "inline" || style.display === "contents") {
    return false;
  }
  return (
    (!element.clientWidth && style.overflowX !== "visible") ||
    (!element.clientHeight && style.overflowY !== "visible")
  );
}

/**
 * @param {Element} element
 * @returns {Element | undefined} the element or ancestor that cuts it off
 */
export function collapsedAround(element) {
  // An empty text has no size, yet nothing hides it.
  let each = element.textContent ? element : element.parentElement;
  for (; each; each = each.parentElement) {
    if (isCollapsed(each) && (each === element || each.textContent || element.clientHeight)) {
      return each;
    }
    if (each.parentElement && each.parentElement === staticArea()) {
      break;
    }
  }
  return undefined;
}

/**
 * Whether a person could see it, after scrolling if need be.
 * @param {Subject} subject
 * @returns {boolean}
 */
export function isVisible(subject) {
  const element = domOf(subject);
  if (!element || element.closest(OUT_OF_SIGHT)) {
    return false;
  }
  if (!element.checkVisibility({ checkOpacity: true, checkVisibilityCSS: true })) {
    return (
      getComputedStyle(element).display === "contents" && [...element.children].some(isVisible)
    );
  }
  return !collapsedAround(element);
}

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
 * @param {Element} element
 * @returns {Element | undefined} the popup that it is part of
 */
export function popupAround(element) {
  return [...(staticArea()?.children ?? [])].find((popup) => popup.contains(element));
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
  if (!blocker || !element || !blocker.checkVisibility({ checkVisibilityCSS: true })) {
    return undefined;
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
