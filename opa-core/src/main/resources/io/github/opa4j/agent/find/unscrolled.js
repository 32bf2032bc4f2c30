// Some controls get their content only once they are scrolled into view.
import { traitsFor } from "../screen/catalogue.js";
import { isOffered, modalOver } from "../screen/reach.js";
import { isVisible } from "../screen/visibility.js";
import { controlsOfLook } from "../ui5/runtime.js";
import { domOf, isInside } from "../ui5/tree.js";

const KINDS_NOT_INSIDE = ["dialog", "popover", "menu"];

/** @param {Subject} subject */
function awaitsScrolling(subject) {
  return traitsFor(subject).some((each) => each.awaitsScrolling?.(subject)) && isVisible(subject);
}

/**
 * @param {import("./query.js").Query} query
 * @returns {Control | undefined} one that may turn out to be or to hold what the query has not found
 */
export function unscrolledFor(query) {
  if (KINDS_NOT_INSIDE.includes(query.kind ?? "") || !query.isOfScreen) {
    return undefined;
  }
  const places = query.selector.scope?.containers();
  return controlsOfLook().find(
    (each) =>
      awaitsScrolling(each) && (!places?.size || places.has(each) || isInside(each, places)),
  );
}

/**
 * Scrolls as a person would who looks for something. The next look sees what has come of it.
 * @param {import("./query.js").Query} query
 */
export function scrollToUnloaded(query) {
  const found = query.isOfScreen ? query.inScope().filter(isOffered) : [];
  const waiting = found.length ? found.find(awaitsScrolling) : unscrolledFor(query);
  if (waiting && !modalOver(waiting)) {
    domOf(waiting)?.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  }
}
