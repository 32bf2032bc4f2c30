// Whether a person could see something, and if not, what hides it.
import {
  elementsIn,
  flatChildren,
  flatClosest,
  flatLine,
  flatParent,
  isElement,
  windowOf,
} from "../base/flat.js";
import { perLook } from "../base/memo.js";
import { domOf, staticArea } from "../ui5/tree.js";
import { hasFrameOrFill, inklessRule, placedOffPage, vanishingRule } from "./vanishing.js";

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
    element === element.ownerDocument.body ||
    element === element.ownerDocument.documentElement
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
 * Those of an element and its ancestors that cut off their content, the nearest first. A popup is
 * not cut off by what lies around it.
 * @type {(element: Element | null) => Element[]}
 */
const collapsedLine = perLook((element) => {
  if (!element) {
    return [];
  }
  const outer =
    element.parentElement === staticArea() && element.parentElement
      ? []
      : collapsedLine(flatParent(element));
  const cutOff = outer.length && getComputedStyle(element).position !== "fixed" ? outer : [];
  return isCollapsed(element) ? [element, ...cutOff] : cutOff;
});

/**
 * @param {Element} element
 * @returns {Element | undefined} the element or ancestor that cuts it off
 */
function collapsedAround(element) {
  // An empty text has no size, yet nothing hides it.
  return collapsedLine(element).find(
    (each) => each.textContent || (each !== element && element.clientHeight),
  );
}

/**
 * The outermost rule that makes an element vanish.
 * @type {(element: Element | null) => Hiding | undefined}
 */
const vanishingAround = perLook((element) => {
  const outer = element ? vanishingAround(flatParent(element)) : undefined;
  const rule = element && !outer && vanishingRule(element, getComputedStyle(element));
  return rule ? { by: element, rule } : outer;
});

/**
 * @param {Element} element
 * @returns {string | undefined} the rule that leaves nothing of an element that is only text
 */
function blankingRule(element) {
  const rule = inklessRule(getComputedStyle(element));
  const leavesMark = (/** @type {Element} */ each) =>
    each.matches("img, svg, canvas, video, input, select, textarea, .sapUiIcon") ||
    hasFrameOrFill(each) ||
    !inklessRule(getComputedStyle(each));
  return rule && element.textContent?.trim() && ![element, ...elementsIn(element)].some(leavesMark)
    ? rule
    : undefined;
}

/**
 * @param {Element} element
 * @returns {Hiding} what keeps the browser from painting it
 */
function switchedOff(element) {
  for (const each of flatLine(element)) {
    const { display, visibility } = getComputedStyle(each);
    const parent = flatParent(each);
    if (display === "none") {
      return { by: each, rule: "display: none" };
    }
    if (
      visibility !== "visible" &&
      (!parent || getComputedStyle(parent).visibility === "visible")
    ) {
      return { by: each, rule: `visibility: ${visibility}` };
    }
  }
  return { by: element };
}

/**
 * @param {Element} element
 * @returns {(() => Hiding) | undefined} nothing if it can be seen; most callers never ask why not
 */
function findHiding(element) {
  if (flatClosest(element, OUT_OF_SIGHT)) {
    return () => switchedOff(element);
  }
  if (!element.checkVisibility({ checkVisibilityCSS: true })) {
    const showsContent =
      getComputedStyle(element).display === "contents" &&
      [...flatChildren(element)].some((child) =>
        isElement(child)
          ? isVisible(child)
          : child.nodeValue?.trim() && isVisible(flatParent(element)),
      );
    return showsContent ? undefined : () => switchedOff(element);
  }
  const frame = element.ownerDocument === document ? null : windowOf(element).frameElement;
  const vanished = vanishingAround(element);
  if (vanished || (frame && !isVisible(frame))) {
    return () => vanished ?? switchedOff(element);
  }
  const collapsed = collapsedAround(element);
  if (collapsed) {
    return () => ({ by: collapsed, collapsed: true });
  }
  const offPage = placedOffPage(element);
  const rule = offPage ? "a place off the page" : blankingRule(element);
  return rule ? () => ({ by: offPage ?? element, rule }) : undefined;
}

/** @type {typeof findHiding} */
export const hidingOf = perLook(findHiding);

/**
 * Whether a person could see it, after scrolling if need be.
 * @param {Subject} subject
 * @returns {boolean}
 */
export function isVisible(subject) {
  const element = subject && domOf(subject);
  return Boolean(element) && !hidingOf(element);
}
