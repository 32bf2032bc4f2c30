// Decides whether a control can take input now, and where.
import { flatClosest, flatContains, focusedElement } from "../base/flat.js";
import { Mention, Problem } from "../base/problem.js";
import { currentSelection } from "../find/selection.js";
import { fieldOf } from "../screen/fields.js";
import { obstacle, obstacleTo, readOnlyObstacle } from "../screen/obstacles.js";
import { INTERACTIVE, pressedPart, wrappedControl } from "../screen/pressed.js";
import { modalOver, overflowButtonOf } from "../screen/reach.js";
import { stateOf } from "../screen/states.js";
import { isVisible } from "../screen/visibility.js";
import { closestControl, domOf } from "../ui5/tree.js";
import { guardGesture } from "./gesture.js";
import { reachablePoint } from "./hit-test.js";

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
 * @param {boolean} mustReact whether it is a plain press, which is pointless on what ignores it
 */
export function aim(subject, purpose, spot, mustReact) {
  const { stillHolds, wanted } = currentSelection();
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
  const part = field
    ? { element: field }
    : pressedPart(target, standIn || spot ? undefined : wanted);
  const isOnLink = flatContains(part.element, flatClosest(part.words, INTERACTIVE));
  if (mustReact && !isOnLink && stateOf(target, "pressable") === false) {
    throw obstacle("inactive", subject, subject);
  }
  const point = reachablePoint(target, part, opener ? null : spot, purpose !== "point");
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
    focused: Boolean(field) && field === focusedElement(),
    secret: field?.getAttribute("type") === "password",
  };
}
