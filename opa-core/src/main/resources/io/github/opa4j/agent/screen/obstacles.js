// States in which a control is on the screen, yet takes no input.
import { flatClosest, flatLine } from "../base/flat.js";
import { Mention, Problem } from "../base/problem.js";
import { closestControl, domOf, isDom } from "../ui5/tree.js";
import { traitsFor } from "./catalogue.js";

const DISABLED = ":disabled, [aria-disabled=true]";

/**
 * The control and those rendered around it, across components. A dialog is not inside the view
 * that owns it: that view's busy indicator does not cover it.
 * @param {Subject} subject
 * @returns {Control[]}
 */
function controlsAround(subject) {
  const controls = new Set(isDom(subject) ? [] : [subject]);
  for (const each of flatLine(domOf(subject))) {
    if (each.hasAttribute("data-sap-ui")) {
      controls.add(closestControl(each));
    }
  }
  return [...controls].filter(Boolean);
}

/**
 * @param {Subject} subject
 * @returns {Subject | undefined}
 */
function disablerOf(subject) {
  // Children often inherit the state, so the outermost is the cause.
  const control = controlsAround(subject).findLast(
    (each) =>
      (each.getMetadata().getProperty("enabled") && each.getEnabled() === false) ||
      traitsFor(each).some(({ states }) => states?.enabled?.(each) === false),
  );
  const element = domOf(subject);
  const marked = isDom(subject)
    ? flatClosest(element, DISABLED) || (element?.shadowRoot && element.hasAttribute("disabled"))
    : !subject.getMetadata().getProperty("enabled") && flatClosest(element, DISABLED);
  return control ?? (marked ? subject : undefined);
}

/** @param {Subject} subject */
export function isEnabled(subject) {
  return !disablerOf(subject);
}

/**
 * @param {Subject} subject
 * @returns {Control | undefined}
 */
export function busyAround(subject) {
  return controlsAround(subject).find((each) => each.getBusy?.() || each.mProperties?.blocked);
}

/**
 * @param {string} kind
 * @param {Subject} subject
 * @param {Subject} cause
 */
export function obstacle(kind, subject, cause) {
  return new Problem(kind, {
    subject: new Mention(subject),
    cause: cause === subject ? undefined : new Mention(cause),
  });
}

/**
 * @param {Subject} subject
 * @returns {Problem | undefined}
 */
export function obstacleTo(subject) {
  const disabler = disablerOf(subject);
  if (disabler) {
    return obstacle("disabled", subject, disabler);
  }
  const busy = busyAround(subject);
  return busy ? obstacle("busyControl", subject, busy) : undefined;
}

/**
 * A form's `editable` is about layout, and so is a table's.
 * @param {Subject} subject
 */
export function hasEditableProperty(subject) {
  const metadata = isDom(subject) ? undefined : subject.getMetadata();
  return (
    Boolean(metadata?.getProperty("editable")) && !/Form$|Table$|Page/.test(metadata.getName())
  );
}

/**
 * @param {Subject} subject
 * @returns {Problem | undefined}
 */
export function readOnlyObstacle(subject) {
  const element = domOf(subject);
  const readOnly =
    ((isDom(subject) || element?.shadowRoot) &&
      element?.matches("[readonly], [aria-readonly=true]:not([role*=grid])")) ||
    (hasEditableProperty(subject) && subject.getEditable() === false) ||
    subject.getDisplayOnly?.() === true;
  return readOnly ? obstacle("readOnly", subject, subject) : undefined;
}
