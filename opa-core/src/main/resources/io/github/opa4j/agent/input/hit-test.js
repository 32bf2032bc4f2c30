// Finds the point where real input reaches an element.
import { elementAt, flatChildren, flatContains, isElement, windowOf } from "../base/flat.js";
import { now } from "../base/native.js";
import { openTask } from "../idle/activity.js";
import { obstacle } from "../screen/obstacles.js";
import { INTERACTIVE } from "../screen/pressed.js";
import { isWidget } from "../screen/roles.js";
import { closestControl, domOf, isA, isDom } from "../ui5/tree.js";

const SPOTS = [0.5, 0.3, 0.7, 0.15, 0.85, 0.04, 0.96];
const ROWS = ["sap.m.ListItemBase", "sap.ui.table.Row"];
// Long enough for the scroll event, and for what sticky headers do about it.
const SCROLL_SETTLING = 35;
const SCROLL_AGAIN_AFTER = 500;

/** When each element was last scrolled to, so that a covered one is not scrolled for ever. @type {WeakMap<Element, number>} */
const scrolledAt = new WeakMap();

/**
 * @param {Element} element
 * @returns {Generator<{x: number, y: number}>} points on it within the viewport, the centre first
 */
function* spotsOn(element) {
  const { innerWidth, innerHeight } = windowOf(element);
  const boxes = element.getClientRects();
  for (const box of boxes.length
    ? boxes
    : [...flatChildren(element)].filter(isElement).map((child) => child.getBoundingClientRect())) {
    const left = Math.max(box.left, 0);
    const top = Math.max(box.top, 0);
    const width = Math.min(box.right, innerWidth) - left;
    const height = Math.min(box.bottom, innerHeight) - top;
    for (const down of width >= 1 && height >= 1 ? SPOTS : []) {
      for (const across of SPOTS) {
        yield { x: Math.floor(left + width * across), y: Math.floor(top + height * down) };
      }
    }
  }
}

/**
 * @param {Element} element
 * @param {number[]} spot fractions of its width and height
 */
function exactSpot(element, [across, down]) {
  const box = element.getBoundingClientRect();
  const along = (
    /** @type {number} */ start,
    /** @type {number} */ length,
    /** @type {number} */ share,
  ) =>
    Math.min(
      Math.max(Math.round(start + length * share), Math.ceil(start)),
      Math.floor(start + length - 1),
    );
  return { x: along(box.left, box.width, across), y: along(box.top, box.height, down) };
}

/**
 * @param {Subject} subject
 * @param {PressedPart} part
 * @param {number[] | null} spot the one point to try
 * @returns {{point?: {x: number, y: number}, cover?: Element}}
 */
function hitTest(subject, { element, words }, spot) {
  const own = isDom(subject) ? closestControl(subject) : subject;
  let onChild;
  let cover;
  for (const point of spot ? [exactSpot(element, spot)] : spotsOn(words ?? element)) {
    const hit = elementAt(element.ownerDocument, point);
    if (!hit || !flatContains(element, hit)) {
      cover ??= hit ?? undefined;
      continue;
    }
    const child = hit.closest(INTERACTIVE);
    const foreign =
      child &&
      child !== element &&
      element.contains(child) &&
      closestControl(child) !== own &&
      !flatContains(child, words);
    if (!foreign || spot) {
      return { point };
    }
    onChild ??= point;
    cover ??= child;
  }
  // A composite such as a menu button is nothing but its children; a row is more than its links.
  return ROWS.some((type) => isA(subject, type)) ? { cover } : { point: onChild, cover };
}

/**
 * @param {Subject} subject
 * @param {PressedPart} part
 * @param {number[] | null} spot
 * @param {boolean} takesFocus whether the input will take the focus from where it is
 * @returns {{x: number, y: number}}
 */
export function reachablePoint(subject, part, spot, takesFocus) {
  const element = part.words ?? part.element;
  const scrolled = now() - (scrolledAt.get(element) ?? -Infinity) <= SCROLL_AGAIN_AFTER;
  const { point, cover } = hitTest(subject, part, spot);
  if (point) {
    return inThisDocument(element, point);
  }
  if (part.words && scrolled && isWidget(part.element)) {
    // Its name is cut off, and any other place on it does as well.
    return reachablePoint(subject, { element: part.element }, spot, takesFocus);
  }
  if (
    takesFocus &&
    cover?.closest(".sapMValueStateMessage") &&
    document.activeElement instanceof HTMLElement
  ) {
    // The message belongs to the field with the focus, which the press would take away anyway.
    document.activeElement.blur();
  } else if (!scrolled) {
    scrolledAt.set(element, now());
    const tall = element.getBoundingClientRect().height > innerHeight;
    element.scrollIntoView({
      block: tall ? "nearest" : "center",
      inline: "nearest",
      behavior: "instant",
    });
    const settled = now() + SCROLL_SETTLING;
    openTask("scroll", "scroll", { hop: true, background: false, over: () => now() > settled });
  }
  if (!cover) {
    throw obstacle("offScreen", subject, subject);
  }
  const coverer = closestControl(cover);
  throw obstacle(
    "covered",
    subject,
    coverer && domOf(coverer) === cover.closest("[id], [class]") ? coverer : cover,
  );
}

/**
 * @param {Element} element
 * @param {{x: number, y: number}} point one of the element's own frame
 * @returns {{x: number, y: number}}
 */
function inThisDocument(element, point) {
  const frame = element.ownerDocument === document ? null : windowOf(element).frameElement;
  return frame ? inThisDocument(frame, throughFrame(frame, point)) : point;
}

/**
 * Turns a point inside a frame into one of the document around it, unless something covers it there.
 * @param {Element} frame
 * @param {{x: number, y: number}} inner
 */
export function throughFrame(frame, inner) {
  const style = getComputedStyle(frame);
  const outer = () => {
    const box = frame.getBoundingClientRect();
    const x = Math.round(box.left + frame.clientLeft + parseFloat(style.paddingLeft) + inner.x);
    return { x, y: Math.round(box.top + frame.clientTop + parseFloat(style.paddingTop) + inner.y) };
  };
  if (!elementAt(frame.ownerDocument, outer())) {
    frame.scrollIntoView({ block: inner.y < innerHeight ? "start" : "end", behavior: "instant" });
  }
  const hit = elementAt(frame.ownerDocument, outer());
  if (hit !== frame) {
    throw obstacle(hit ? "covered" : "offScreen", frame, hit ?? frame);
  }
  return outer();
}
