// Finds the point where real input reaches a control.
import { now } from "../base/native.js";
import { Mention, Problem } from "../base/problem.js";
import { currentSelection } from "../find/selection.js";
import { openTask } from "../idle/activity.js";
import { fieldOf, obstacle, obstacleTo, readOnlyObstacle } from "../screen/obstacles.js";
import { INTERACTIVE, pressedElement, wrappedControl } from "../screen/pressed.js";
import { isVisible, modalOver, overflowButtonOf } from "../screen/visibility.js";
import { closestControl, domOf, isA, isDom } from "../ui5/tree.js";
import { guardGesture } from "./gesture.js";

const SPOTS = [0.5, 0.3, 0.7, 0.15, 0.85, 0.04, 0.96];
const ROWS = ["sap.m.ListItemBase", "sap.ui.table.Row"];
// Long enough for the scroll event, and for what sticky headers do about it.
const SCROLL_SETTLING = 35;

/** When each element was last scrolled to, so that a covered one is not scrolled for ever. @type {WeakMap<Element, number>} */
const scrolledAt = new WeakMap();

/**
 * @param {Element} element
 * @returns {Generator<{x: number, y: number}>} points on it within the viewport, the centre first
 */
function* spotsOn(element) {
  const boxes = element.getClientRects();
  for (const box of boxes.length
    ? boxes
    : [...element.children].map((child) => child.getBoundingClientRect())) {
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
 * @param {Element} element
 * @param {number[] | null} spot the one point to try
 * @returns {{point?: {x: number, y: number}, cover?: Element}}
 */
function hitTest(subject, element, spot) {
  const own = isDom(subject) ? closestControl(subject) : subject;
  let onChild;
  let cover;
  for (const point of spot ? [exactSpot(element, spot)] : spotsOn(element)) {
    const hit = document.elementFromPoint(point.x, point.y);
    if (!hit || !element.contains(hit)) {
      cover ??= hit ?? undefined;
      continue;
    }
    const child = hit.closest(INTERACTIVE);
    const foreign =
      child && child !== element && element.contains(child) && closestControl(child) !== own;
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
 * @param {Element} element
 * @param {number[] | null} spot
 * @param {boolean} takesFocus whether the input will take the focus from where it is
 */
function reachablePoint(subject, element, spot, takesFocus) {
  const { point, cover } = hitTest(subject, element, spot);
  if (point) {
    return point;
  }
  if (
    takesFocus &&
    cover?.closest(".sapMValueStateMessage") &&
    document.activeElement instanceof HTMLElement
  ) {
    // The message belongs to the field with the focus, which the press would take away anyway.
    document.activeElement.blur();
  } else if (now() - (scrolledAt.get(element) ?? -Infinity) > 500) {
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
 * @param {Subject} subject
 * @param {"press" | "type" | "point"} purpose pointing works on a disabled or busy control too
 * @param {boolean} [isPart] whether it is only a part of the control that the step names
 */
export function requireUsable(subject, purpose, isPart = false) {
  const modal = modalOver(subject);
  if (modal) {
    throw obstacle("behindModal", subject, closestControl(modal) ?? modal);
  }
  const problem =
    purpose === "point" ? undefined : (obstacleTo(subject) ?? readOnlyObstacle(subject));
  // A read-only field can still be pressed, to focus it or open its value help.
  if (problem && !(problem.kind === "readOnly" && purpose === "press" && fieldOf(subject))) {
    throw new Problem(problem.kind, { ...problem.details, isPart });
  }
}

/**
 * @param {Subject} subject
 * @param {"press" | "type" | "point"} purpose
 * @param {number[] | null} spot
 */
export function aim(subject, purpose, spot) {
  requireUsable(subject, purpose);
  const opener = overflowButtonOf(subject);
  if (!opener && !isVisible(subject)) {
    throw new Problem("missing");
  }
  const standIn = opener ?? (purpose === "press" && !spot ? wrappedControl(subject) : undefined);
  const target = standIn ?? subject;
  const field = !opener && purpose === "type" ? fieldOf(subject) : undefined;
  if (!opener && purpose === "type") {
    if (!field) {
      throw new Problem("notAField", { subject: new Mention(subject) });
    }
    // On a phone, a field with suggestions is read-only until it has opened its dialog.
    if (field.matches("[readonly]") && !document.documentElement.classList.contains("sap-phone")) {
      throw obstacle("readOnly", subject, subject);
    }
  }
  if (standIn) {
    requireUsable(standIn, "press", !opener);
  }
  const point = reachablePoint(
    target,
    field ?? pressedElement(target),
    opener ? null : spot,
    purpose !== "point",
  );
  const { stillHolds } = currentSelection();
  guardGesture(
    target,
    () => Boolean(opener) || (stillHolds() && (purpose === "point" || !obstacleTo(target))),
    purpose === "press",
  );
  const box = /** @type {Element} */ (domOf(target)).getBoundingClientRect();
  return {
    ...point,
    box: { left: box.left, top: box.top, width: box.width, height: box.height },
    opener: Boolean(opener),
    focused: Boolean(field) && field === document.activeElement,
    secret: field?.getAttribute("type") === "password",
  };
}

/**
 * Turns a point inside a frame into one of this document, unless something covers it here.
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
  if (!document.elementFromPoint(outer().x, outer().y)) {
    frame.scrollIntoView({ block: inner.y < innerHeight ? "start" : "end", behavior: "instant" });
  }
  const hit = document.elementFromPoint(outer().x, outer().y);
  if (hit !== frame) {
    throw obstacle(hit ? "covered" : "offScreen", frame, hit ?? frame);
  }
  return outer();
}
