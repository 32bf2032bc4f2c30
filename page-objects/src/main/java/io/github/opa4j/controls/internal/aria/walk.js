// Ways through the page as it is rendered.
import * as ui5 from "opa4j";

/**
 * @param {Element} root
 * @param {(element: Element) => unknown} isWanted
 * @param {(element: Element) => unknown} [isBarrier] whether to stay out of an element
 * @returns {Element[]} the outermost below the root that are wanted
 */
export function outermost(root, isWanted, isBarrier) {
  return [...ui5.nodesIn(root)].flatMap((/** @type {any} */ node) => {
    if (node.nodeType !== Node.ELEMENT_NODE || isBarrier?.(node)) {
      return [];
    }
    return isWanted(node) ? [node] : outermost(node, isWanted, isBarrier);
  });
}

/**
 * @param {RegExp} roles
 * @returns {(element: Element) => boolean}
 */
export function hasRole(roles) {
  return (element) => roles.test(ui5.role(element));
}

/**
 * @param {Element} element
 * @returns {any} the web component in whose shadow it lies, or else the element itself
 */
export function hostOf(element) {
  return /** @type {ShadowRoot} */ (element.getRootNode()).host ?? element;
}

/**
 * @param {Element} element
 * @param {(element: Element) => unknown} [isBarrier]
 * @returns {string[]} the separate texts that it shows, in order
 */
export function piecesOf(element, isBarrier) {
  /** A template makes one text of several nodes. @type {Array<string | Element>} */
  const runs = [];
  for (const node of /** @type {Iterable<any>} */ (ui5.nodesIn(element))) {
    if (node.nodeType === Node.TEXT_NODE) {
      runs.push((typeof runs.at(-1) === "string" ? runs.pop() : "") + node.nodeValue);
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      runs.push(node);
    }
  }
  return runs
    .flatMap((node) => {
      if (typeof node === "string") {
        return ui5.isVisible(element) ? ui5.normalise(node) : [];
      }
      if (isBarrier?.(node)) {
        return [];
      }
      return node.matches("input, textarea") ? ui5.shownText(node) : piecesOf(node, isBarrier);
    })
    .filter(Boolean);
}
