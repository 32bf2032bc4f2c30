// The page as it is rendered: through open shadow roots, their slots, and frames of the same origin.
// A frame has classes of its own, so nothing here uses `instanceof`.
import { once } from "./memo.js";

/**
 * @param {any} node
 * @returns {node is Element}
 */
export function isElement(node) {
  return node?.nodeType === Node.ELEMENT_NODE;
}

/** @param {Element} element */
export function isFrame(element) {
  return element.localName === "iframe" || element.localName === "frame";
}

/**
 * @param {any} node
 * @returns {Element | null}
 */
export function flatParent(node) {
  const parent = node.assignedSlot ?? node.parentNode;
  if (!parent || isElement(parent)) {
    return parent;
  }
  return parent === document ? null : (parent.host ?? parent.defaultView?.frameElement ?? null);
}

/**
 * @param {any} element
 * @returns {Iterable<Node>}
 */
export function flatChildren(element) {
  if (isFrame(element)) {
    return [element.contentDocument?.body].filter(Boolean);
  }
  const slotted = element.localName === "slot" ? element.assignedNodes?.() : undefined;
  return slotted?.length ? slotted : (element.shadowRoot ?? element).childNodes;
}

/**
 * @param {Element | null | undefined} element
 * @returns {Element[]} the element and those around it, the nearest first
 */
export function flatLine(element) {
  const line = [];
  for (let each = element; each; each = flatParent(each)) {
    line.push(each);
  }
  return line;
}

/**
 * @param {Element | null | undefined} outer
 * @param {Element | null | undefined} inner
 * @returns {boolean} also for the element itself
 */
export function flatContains(outer, inner) {
  return Boolean(outer && inner && (outer.contains(inner) || flatLine(inner).includes(outer)));
}

/**
 * @param {Element | null | undefined} element
 * @param {string} css
 */
export function flatClosest(element, css) {
  return element?.getRootNode() === document && !element.assignedSlot
    ? (element.closest(css) ?? undefined)
    : flatLine(element).find((each) => each.matches(css));
}

/**
 * @param {Element | Document} root
 * @returns {Element[]} all elements below it, each after those around it
 */
export function elementsIn(root) {
  /** @type {Element[]} */
  const found = [];
  const enter = (/** @type {any} */ element) => {
    const inner = element.shadowRoot ?? (isFrame(element) ? element.contentDocument : null);
    return inner && collect(inner);
  };
  const collect = (/** @type {ParentNode} */ parent) => {
    for (const element of parent.querySelectorAll("*")) {
      found.push(element);
      enter(element);
    }
  };
  enter(root);
  collect(root);
  return found;
}

export function elementsOnPage() {
  return once("elements", () => elementsIn(document));
}

/**
 * @param {Element} element
 * @returns {number} its index among the elements on the page
 */
export function positionOf(element) {
  const positions = once(
    "positions",
    () => new Map(elementsOnPage().map((each, at) => [each, at])),
  );
  return positions.get(element) ?? 0;
}

/**
 * @param {Element} element
 * @returns {string[]} a web component's tag, and the plain one that UI5's keep beside a scoped tag
 */
export function tagsOf(element) {
  return element.localName.includes("-")
    ? [
        element.localName,
        ...element.getAttributeNames().filter((name) => element.localName.startsWith(`${name}-`)),
      ]
    : [];
}

/**
 * @param {Element} element
 * @returns {Window} that of its own frame
 */
export function windowOf(element) {
  return element.ownerDocument.defaultView ?? window;
}

/**
 * @param {Document} inDocument
 * @param {{x: number, y: number}} point
 * @returns {Element | null} what gets the input there, also inside a shadow root
 */
export function elementAt(inDocument, { x, y }) {
  let hit = inDocument.elementFromPoint(x, y);
  for (let root = hit?.shadowRoot; root;) {
    const inside = root;
    // On slotted text the answer is the host again, and the element with the slot lies under it.
    const inner = root.elementsFromPoint(x, y).find((each) => each.getRootNode() === inside);
    hit = inner ?? hit;
    root = inner?.shadowRoot;
  }
  return hit;
}

/** @returns {Element | null} */
export function focusedElement() {
  /** @type {any} */
  let active = document.activeElement;
  for (;;) {
    const inner = (active?.shadowRoot ?? active?.contentDocument)?.activeElement;
    if (!inner || inner.localName === "body") {
      return active;
    }
    active = inner;
  }
}
