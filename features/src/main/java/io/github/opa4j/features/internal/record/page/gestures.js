// Decides which act a press or key is. It looks before the app does, at the page that a step will meet.
import * as ui5 from "opa4j";
import { beginAct, currentAct, endAct, record, refresh } from "./acts.js";
import { containerSteps } from "./containers.js";
import { Edit } from "./edit.js";
import { watchForEffect } from "./effect.js";
import { fieldsAt } from "./fields.js";
import { takesText } from "./model.js";
import { closingAt, columnFilterAt, hasOpenMenu, menuChoiceAt } from "./popups.js";
import { isBackground, isHeardByApp, mindsDoublePress, plainStep, pressedAt } from "./presses.js";
import { columnAt, tablePartSteps } from "./rows.js";

const NOTHING = () => {};
// F4 opens a field's list.
const SHORTCUT = /^(Control|Alt|Meta)\+|^F([1236789]|10)$/;
const BROWSERS =
  /^((Control|Meta)\+(Shift\+)?[RLTWIJ0=+[\]-]|Alt\+(Left|Right)|F(5|11|12)|Unidentified)$/;
const EDITS_TEXT =
  /^(Control|Meta)\+(Shift\+)?([ACVXYZ]|Left|Right|Up|Down|Home|End|Backspace|Delete)$|^Alt\+(Up|Down|Left|Right|Backspace|.)$|^Control\+Alt\+/;

/** The last plain press, which a second can make a double one. @type {{act: Act, subject: Subject, words: string} | undefined} */
let lastPress;

/**
 * @param {RecordedStep | undefined} step

 * @param {ReturnType<typeof closingAt>} closing
 * @returns {Act} one that counts only if something comes of it
 */
function ifEffective(step, closing) {
  const effect = watchForEffect();
  /** @type {RecordedStep[] | undefined} */
  let closed;
  let over = false;
  const stop = () => {
    steps();
    over = true;
    effect.stop();
  };
  const steps = () => {
    closed ??= over ? undefined : closing?.();
    return closed ?? (step && !step.remark && effect.happened() ? [step] : []);
  };
  return { steps, settle: stop, end: stop };
}

/**
 * @param {Gesture} gesture
 * @returns {Subject[]} the fields that it would change
 */
function editedFields(gesture) {
  const fields = fieldsAt(gesture);
  const outer = fields.at(-1);
  // A toggle button is pressed.
  const isButton = fields.length === 1 && ui5.kind(outer) === "button" && !outer.getItems;
  const isLink = gesture.element.closest("a[href], [role=link]");
  return isButton || isLink || gesture.right ? [] : fields;
}

/**
 * @param {Gesture} gesture
 * @param {Act | undefined} before
 * @returns {(() => void) | undefined} what to do about a gesture in an open menu
 */
function inMenu(gesture, before) {
  const { key } = gesture;
  const filtering = columnFilterAt(gesture, before);
  if (filtering) {
    beginAct(filtering, true);
    filtering.takes?.(gesture);
    return NOTHING;
  }
  const choice = menuChoiceAt(gesture, before);
  const chosen = !key || key === "Enter" || key === "Space" ? choice?.step : undefined;
  if (chosen) {
    return () => beginAct({ steps: () => [chosen] }, Boolean(before?.opener || before?.column));
  }
  if (
    hasOpenMenu(before) &&
    (key === "Escape" || (!key && !gesture.element.closest("#sap-ui-static")))
  ) {
    // A menu that is left without a choice has done nothing.
    beginAct({ steps: () => [] }, true);
    return key ? NOTHING : undefined;
  }
  return choice && key !== "Escape" ? NOTHING : undefined;
}

/**
 * @param {Gesture} gesture
 * @returns {() => void}
 */
function press(gesture) {
  const { subject, words, sure } = pressedAt({ ...gesture, key: undefined });
  if (subject && !ui5.isEnabled(subject)) {
    return NOTHING;
  }
  const step = plainStep({ ...gesture, key: undefined });
  const column = columnAt(gesture);
  const closing = gesture.right ? undefined : closingAt({ ...gesture, key: undefined });
  const isIdle = !sure && !column && !gesture.right && (!subject || isBackground(subject));
  const counts = sure || (!isIdle && isHeardByApp(gesture));
  const opener = gesture.right || !words || /^the (\S+ )?row\b/.test(words) ? "" : words;
  return () => {
    const act =
      counts && !gesture.right
        ? { steps: () => [step] }
        : ifEffective(isIdle ? undefined : step, closing);
    beginAct(Object.assign(act, { opener, column }));
    lastPress = words && !gesture.right ? { act, subject, words } : undefined;
  };
}

/**
 * Looks at a gesture that is about to reach the app.
 * @param {Gesture} gesture
 * @returns {() => void} what to do once it is complete, which a press is when the button comes up
 */
export function interpret(gesture) {
  const { key, element } = gesture;
  const before = currentAct();
  const isShortcut = Boolean(
    key &&
    SHORTCUT.test(key) &&
    !(EDITS_TEXT.test(key) && (takesText(element) || key.startsWith("Alt"))),
  );
  if (!isShortcut && !gesture.right && before?.takes?.(gesture)) {
    return refresh;
  }
  const menu = inMenu(gesture, before);
  if (menu) {
    return menu;
  }
  endAct(gesture);
  if (
    gesture.line.some((each) => ui5.is(each, "sap.ui.unified.FileUploader")) ||
    element.matches("[type=file]")
  ) {
    // The file is chosen in a dialog that the page does not see.
    return NOTHING;
  }
  const presses = !key || key === "Enter" || key === "Space";
  const own =
    presses &&
    !gesture.right &&
    !takesText(element) &&
    (containerSteps(gesture) ?? tablePartSteps(gesture));
  if (own) {
    return () => record(...own);
  }
  if (key && /Tab$/.test(key)) {
    return NOTHING;
  }
  const fields = isShortcut || key === "Escape" ? [] : editedFields(gesture);
  if (fields.length) {
    const edit = new Edit(fields, plainStep);
    edit.takes(gesture);
    beginAct(edit);
    return NOTHING;
  }
  if (presses && (!key || pressedAt(gesture).sure)) {
    return press(gesture);
  }
  if (BROWSERS.test(key ?? "")) {
    return NOTHING;
  }
  const step = plainStep(
    key === "Escape" ? { ...gesture, line: [], element: document.body } : gesture,
  );
  const closing = key === "Escape" ? closingAt(gesture) : undefined;
  return () =>
    isShortcut && !/^(Control|Meta)\+[ACVX]$/.test(key ?? "")
      ? record(step)
      : beginAct(ifEffective(step, closing));
}

/**
 * Looks at the second press of a double click.
 * @param {Gesture} gesture
 * @returns {() => void}
 */
export function interpretSecond(gesture) {
  const first = lastPress;
  if (
    !first ||
    first.act !== currentAct() ||
    !mindsDoublePress(first.subject) ||
    !ui5.holds(ui5.element(first.subject), gesture.element)
  ) {
    return interpret(gesture);
  }
  const step = { text: `I double-press ${first.words}` };
  const counts = first.act.steps().length > 0;
  return () => beginAct(counts ? { steps: () => [step] } : ifEffective(step, undefined), true);
}
