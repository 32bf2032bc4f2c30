// The page can change between the hit test and the click. A click that would land elsewhere is
// swallowed before the app sees it, so that Java can aim again without having done anything.
import { carryOver } from "../base/carry.js";
import { isElement, windowOf } from "../base/flat.js";
import { now } from "../base/native.js";
import { isLeaving } from "../page/lifecycle.js";
import { isEnabled } from "../screen/obstacles.js";
import { domOf } from "../ui5/tree.js";

const LONGEST_CLICK = 1000;
const GESTURE_EVENTS = [
  "pointerdown",
  "mousedown",
  "pointerup",
  "mouseup",
  "click",
  "auxclick",
  "dblclick",
  "contextmenu",
];

/** @type {{subject: Subject, isStillRight: () => boolean, needsClick: boolean, outcome: string, since: number} | undefined} */
let guarded;
/** @type {Subject | undefined} */
let aimedAt;

export function lastAimedAt() {
  return aimedAt;
}

/**
 * @param {Subject} subject
 * @param {() => boolean} isStillRight
 * @param {boolean} needsClick whether coming down on it is not enough, as it is for the focus
 */
export function guardGesture(subject, isStillRight, needsClick) {
  aimedAt = subject;
  const element = domOf(subject);
  if (element && windowOf(element) !== window) {
    listenIn(windowOf(element));
  }
  guarded = { subject, isStillRight, needsClick, outcome: "nothing", since: now() };
}

/** Whether a click is on its way, or its button is down. */
export function isClickUnderWay() {
  return Boolean(
    guarded?.needsClick &&
    /^(nothing|delivered)$/.test(guarded.outcome) &&
    now() - guarded.since < LONGEST_CLICK,
  );
}

/** @returns {string} nothing, missed, delivered, released or slipped; unknown after a reload */
export function endGesture() {
  const outcome = guarded?.outcome ?? "unknown";
  guarded = undefined;
  return outcome;
}

/**
 * @param {Element} element
 * @param {MouseEvent} event
 */
function hasMovedFrom(element, { clientX, clientY }) {
  const box = element.getBoundingClientRect();
  return (
    box.width > 0 &&
    (clientX < box.left || clientX > box.right || clientY < box.top || clientY > box.bottom)
  );
}

/**
 * Pressing takes the focus from a field, and what the app does about that can spoil the click.
 * @param {Subject} subject
 * @param {Element} element
 * @param {MouseEvent} release
 */
function isClickLost(subject, element, release) {
  if (release.composedPath().includes(element)) {
    return !isEnabled(subject);
  }
  const blocked =
    isElement(release.target) &&
    release.target.closest(".sapUiLocalBusyIndicator, .sapUiBlockLayer, .sapUiBusy");
  return Boolean(blocked) || !isEnabled(subject) || hasMovedFrom(element, release);
}

/** @param {Event} event */
function judge(event) {
  if (!guarded || !event.isTrusted) {
    return;
  }
  const element = domOf(guarded.subject);
  const onTarget = Boolean(element && event.composedPath().includes(element));
  if (event.type === "pointerdown" && guarded.outcome === "nothing") {
    // Firefox still sends input to a page that is on its way out.
    guarded.outcome = onTarget && !isLeaving() && guarded.isStillRight() ? "delivered" : "missed";
  } else if (event.type === "pointerup" && guarded.outcome === "delivered") {
    const lost =
      guarded.needsClick &&
      element &&
      isClickLost(guarded.subject, element, /** @type {MouseEvent} */ (event));
    guarded.outcome = lost ? "slipped" : "released";
  }
  if (guarded.outcome === "missed") {
    event.preventDefault();
    event.stopImmediatePropagation();
  }
}

export function watchGestures() {
  // A page that reloads itself just before the click must not make it count as delivered.
  if (
    carryOver("gesture", () =>
      /^(nothing|missed)$/.test(guarded?.outcome ?? "") ? true : undefined,
    )
  ) {
    guardGesture(document.createElement("div"), () => false, false);
  }
  listenIn(window);
}

/** @param {Window} view */
function listenIn(view) {
  GESTURE_EVENTS.forEach((type) => view.addEventListener(type, judge, true));
}
