// Rules out whole rows, cards and sections that lack a text, so that their controls need no reading.
import { currentLook, once, perLook } from "../base/memo.js";
import { mayShow } from "../base/text.js";

/** Among fewer, an element is mostly a wrapper, and holds what its parent does. */
const MANY_SIBLINGS = 8;

/** @returns {Set<Element>} those that can show more than their `textContent` has */
function findOpaque() {
  /** @type {Set<Element>} */
  const opaque = new Set();
  /** @type {(element: Element | null) => void} */
  const addLine = (element) => {
    for (let each = element; each && !opaque.has(each); each = each.parentElement) {
      opaque.add(each);
    }
  };
  // The browser keeps these lists while the page stays the same.
  for (const tag of ["input", "textarea", "slot", "iframe", "frame"]) {
    [...document.getElementsByTagName(tag)].forEach(addLine);
  }
  const elements = document.createTreeWalker(document, NodeFilter.SHOW_ELEMENT);
  for (let each; (each = /** @type {Element | null} */ (elements.nextNode()));) {
    if (each.shadowRoot) {
      addLine(each);
    }
  }
  return opaque;
}

/** @type {(wanted: string) => (element: Element | null) => boolean} */
const testFor = perLook((wanted) => {
  /** @type {Map<Element, boolean>} */
  const known = new Map();
  /** @type {(element: Element | null) => boolean} */
  const lacks = (element) => {
    const parent = element?.parentElement;
    if (!element || !parent) {
      return false;
    }
    if (!known.has(parent)) {
      known.set(parent, lacks(parent));
    }
    return (
      known.get(parent) ||
      (siblingsIn(parent) >= MANY_SIBLINGS &&
        !mayShow(element.textContent ?? "", wanted) &&
        !once("opaque elements", findOpaque).has(element) &&
        element.getRootNode() === document)
    );
  };
  return lacks;
});

/** @type {(parent: Element) => number} */
const siblingsIn = perLook((parent) => parent.childElementCount);

/**
 * @param {Element} element
 * @param {Wanted} [wanted]
 * @returns {boolean} true only if nothing in it can show the text
 */
export function liesWithout(element, wanted) {
  return typeof wanted === "string" && Boolean(currentLook()) && testFor(wanted)(element);
}
