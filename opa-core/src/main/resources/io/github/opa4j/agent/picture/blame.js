// Names what lies under the changed pixels of a picture.
import { elementAt, flatChildren, flatContains, isElement, isFrame } from "../base/flat.js";
import { describe } from "../find/suggest.js";
import { closestControl, domOf } from "../ui5/tree.js";
import { boxOf } from "./view.js";

const MOST_NAMED = 6;
const PASSED_THROUGH = ".sapUiBLy, .sapUiBlockLayer, .sapMMessageToast";

/**
 * A hit test passes over what takes no clicks, such as a disabled button, and stays out of frames.
 * @param {Element} element
 * @param {number} x
 * @param {number} y
 * @returns {Element}
 */
function innermost(element, x, y) {
  const child = [...flatChildren(element)].filter(isElement).findLast((each) => {
    const { left, top, right, bottom } = boxOf(each);
    const { visibility, opacity } = getComputedStyle(each);
    const shown = visibility === "visible" && opacity !== "0";
    return shown && left <= x && x < right && top <= y && y < bottom;
  });
  return child ? innermost(child, x, y) : element;
}

/**
 * @param {number[]} point
 * @returns {Subject | undefined}
 */
function thingAt([x, y]) {
  const top = elementAt(document, { x, y });
  const hit = top?.matches(PASSED_THROUGH)
    ? document.elementsFromPoint(x, y).find((each) => !each.matches(PASSED_THROUGH))
    : top;
  if (!hit || hit === document.documentElement) {
    return undefined;
  }
  const element = innermost(hit, x, y);
  return isFrame(hit) ? element : (closestControl(element) ?? element);
}

/**
 * @param {unknown} _
 * @param {unknown} __
 * @param {number[][]} points
 */
export default function blame(_, __, points) {
  /** @type {Map<Subject, number>} */
  const hits = new Map();
  for (const thing of points.map(thingAt).filter(Boolean)) {
    hits.set(thing, (hits.get(thing) ?? 0) + 1);
  }
  // A text that has become shorter leaves changed pixels on whatever lies around it.
  const hitsInside = (/** @type {Subject} */ outer) =>
    [...hits]
      .filter(([inner]) => inner !== outer && flatContains(domOf(outer), domOf(inner)))
      .reduce((sum, [, count]) => sum + count, 0);
  const changed = [...hits]
    .filter(([thing, count]) => count > hitsInside(thing))
    .sort((a, b) => b[1] - a[1]);
  return {
    most: changed.slice(0, MOST_NAMED).map(([thing]) => describe(thing)),
    more: Math.max(0, changed.length - MOST_NAMED),
  };
}
