// Draws frames over the page, which take no input and move nothing.
import { byId, element } from "opa4j";

const TAG = "opa4j-mark";

/** @typedef {{left: number, top: number, width: number, height: number}} Box */

/** @param {Box[]} boxes replace those that are drawn */
function draw(boxes) {
  document.querySelectorAll(TAG).forEach((mark) => mark.remove());
  for (const { left, top, width, height } of boxes) {
    const mark = document.createElement(TAG);
    mark.setAttribute("aria-hidden", "true");
    mark.style.cssText = `position: fixed; z-index: 2147483647; pointer-events: none;
      left: ${left}px; top: ${top}px; width: ${width}px; height: ${height}px;
      border-radius: 4px; outline: 3px solid #e0218a; background: #e0218a22`;
    document.documentElement.append(mark);
  }
}

/** @type {(page: Document, ui5: unknown, box: Box) => void} */
export const markBox = (_, __, box) => draw([box]);

/** @type {(page: Document, ui5: unknown, ids: string[]) => void} */
export const markControls = (_, __, ids) =>
  draw(
    ids
      .map(byId)
      .flatMap((control) => (control && element(control)?.getBoundingClientRect()) ?? [])
      .filter((box) => box.width > 0),
  );
