// Gets a field ready for real keys, and reads back what they did.
import { focusedElement, windowOf } from "../base/flat.js";
import { Mention, Problem } from "../base/problem.js";
import { fieldOf, hasFocus, takesText } from "../screen/fields.js";
import { closestControl, isA, isDom } from "../ui5/tree.js";
import { endGesture, lastAimedAt } from "./gesture.js";

/** @type {{subject: Subject, field: any, lastValue: string} | undefined} */
let typingInto;

/** @param {any} field */
function valueOf(field) {
  return field.isContentEditable ? field.innerText.replace(/\n$/, "") : field.value;
}

/**
 * Readies the field that was aimed at last. Its selector may no longer single it out: a phone has
 * opened a dialog for it, or the focus has changed its text.
 * @param {boolean} replacing whether the keys replace the text, or add to its end
 */
export function beginTyping(replacing) {
  endGesture();
  const subject = lastAimedAt();
  /** @type {any} */
  const field = focusedElement();
  if (!subject || !hasFocus(subject) || !takesText(field) || field.readOnly) {
    throw new Problem("noFocus", { cause: new Mention(closestControl(field) ?? field) });
  }
  const value = valueOf(field);
  typingInto = { subject, field, lastValue: value };
  if (field.isContentEditable) {
    windowOf(field).getSelection()?.selectAllChildren(field);
    if (!replacing) {
      windowOf(field).getSelection()?.collapseToEnd();
    }
  } else if (replacing) {
    field.select();
  } else if (field.selectionStart !== null && field.selectionStart === field.selectionEnd) {
    field.setSelectionRange(value.length, value.length);
  }
  const control = closestControl(field);
  const singleLine = field.localName === "input";
  return {
    before: completionIn(field) && !replacing ? value.slice(0, field.selectionStart) : value,
    singleLine,
    secret: field.type === "password",
    // In a plain form, Enter would submit it.
    commitsOnEnter:
      singleLine && Boolean(control) && !isA(control, "sap.ui.core.HTML") && !isDom(subject),
    canSelectEnd: field.isContentEditable || field.selectionStart !== null,
  };
}

/** @param {any} field */
function completionIn(field) {
  return (
    field.selectionStart > 0 &&
    field.selectionStart < field.selectionEnd &&
    field.selectionEnd === field.value.length
  );
}

/** @returns {{value: string, completed: boolean, focused: boolean, gone: boolean}} */
export function typedText() {
  if (!typingInto) {
    return { value: "", completed: false, focused: false, gone: true };
  }
  // Rendering may have replaced the element.
  /** @type {any} */
  const field = typingInto.field.isConnected
    ? typingInto.field
    : (typingInto.field.ownerDocument.getElementById(typingInto.field.id) ??
      fieldOf(typingInto.subject));
  if (!field) {
    return { value: typingInto.lastValue, completed: false, focused: false, gone: false };
  }
  const completed = completionIn(field);
  const value = completed ? field.value.slice(0, field.selectionStart) : valueOf(field);
  return { value, completed, focused: focusedElement() === field, gone: false };
}

export function watchTyping() {
  const remember = (/** @type {Event} */ event) => {
    if (typingInto && event.composedPath()[0] === typingInto.field) {
      typingInto.lastValue = valueOf(typingInto.field);
    }
  };
  window.addEventListener("input", remember, true);
}
