// Values that are only shown, each under or behind a plain text that says what it is.
import { flatChildren, flatLine, isElement } from "../base/flat.js";
import { asCaption, normalise } from "../base/text.js";
import { domOf, isA, isDom } from "../ui5/tree.js";
import { isWidget, roleOf } from "./roles.js";
import { shownText } from "./texts.js";
import { isVisible } from "./visibility.js";

const LONGEST_CAPTION = 40;
/** A flex box wraps each of its items. */
const DEEPEST_WRAPPING = 2;

/**
 * Only the second of a pair counts, so that a caption is never taken for the value above it.
 * @param {Subject} subject a text
 * @returns {string[]} what it is called
 */
export function captionsOfValue(subject) {
  if (["sap.m.ObjectAttribute", "sap.m.ObjectStatus"].some((type) => isA(subject, type))) {
    const title = isDom(subject) ? "" : normalise(subject.getTitle());
    if (title) {
      return asCaption(title);
    }
  }
  for (const element of flatLine(domOf(subject)).slice(0, DEEPEST_WRAPPING)) {
    const parent = element.parentElement;
    if (!parent || /^(row|cell|gridcell)$/.test(roleOf(element))) {
      break;
    }
    const worded = [...flatChildren(parent)].filter(
      (each) => isElement(each) && isVisible(each) && shownText(each),
    );
    if (worded.length > 1) {
      const caption = /** @type {Element} */ (worded[0]);
      const isPair = worded.length === 2 && worded[1] === element && !isWidget(caption);
      return isPair && shownText(caption).length <= LONGEST_CAPTION
        ? asCaption(shownText(caption))
        : [];
    }
  }
  return [];
}
