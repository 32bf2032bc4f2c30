// States in which a control is on the screen, yet takes no input.
import { Mention, Problem } from "../base/problem.js";
import { closestControl, domOf, isDom } from "../ui5/tree.js";

const EDITABLE =
  "textarea, [contenteditable=''], [contenteditable=true], input:not([type=checkbox], [type=radio], [type=hidden], [type=file], [type=button], [type=submit], [type=reset], [type=range], [aria-hidden=true])";

/**
 * The control and those rendered around it, across components. A dialog is not inside the view
 * that owns it: that view's busy indicator does not cover it.
 * @param {Subject} subject
 * @returns {Control[]}
 */
function controlsAround(subject) {
  const controls = new Set(isDom(subject) ? [] : [subject]);
  for (let each = domOf(subject); each; each = each.parentElement) {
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
    (each) => each.getMetadata().getProperty("enabled") && each.getEnabled() === false,
  );
  return (
    control ??
    (isDom(subject) && subject.closest(":disabled, [aria-disabled=true]") ? subject : undefined)
  );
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
 * @param {Subject} subject
 * @returns {HTMLElement | undefined} the element that takes its text
 */
export function fieldOf(subject) {
  const element = domOf(subject);
  const focus = isDom(subject) || !element ? element : subject.getFocusDomRef?.();
  if (focus?.matches(EDITABLE)) {
    // A container hands out the focus element of its first child, which need not be its only field.
    const others = [...(element?.querySelectorAll(EDITABLE) ?? [])].filter(
      (each) => each !== focus && each.checkVisibility(),
    );
    return closestControl(focus) === subject || !others.length ? focus : undefined;
  }
  const fields = [...(element?.querySelectorAll(EDITABLE) ?? [])].filter((each) =>
    each.checkVisibility(),
  );
  return fields.length === 1 ? /** @type {HTMLElement} */ (fields[0]) : undefined;
}

/** @param {Element | null} element */
export function takesText(element) {
  return Boolean(element?.matches(EDITABLE));
}

/**
 * Only a control's own state counts: a form's `editable` is about layout, and so is a table's.
 * @param {Subject} subject
 * @returns {Problem | undefined}
 */
export function readOnlyObstacle(subject) {
  const readOnly = isDom(subject)
    ? subject.matches("[readonly]")
    : (subject.getMetadata().getProperty("editable") &&
        subject.getEditable() === false &&
        !/Form$|Table$|Page/.test(subject.getMetadata().getName())) ||
      subject.getDisplayOnly?.() === true;
  return readOnly ? obstacle("readOnly", subject, subject) : undefined;
}
