import * as ui5 from "opa4j";
import { hasRole, outermost } from "./walk.js";

/** @param {Subject} field */
export function checkState(field) {
  const box = /** @type {Element} */ (ui5.principal(field));
  return box.getAttribute("aria-checked") === "mixed"
    ? "mixed"
    : String(Boolean(ui5.state(box, "checked")));
}

/**
 * @param {Subject} field
 * @param {Toolbox} _
 * @param {boolean} on
 */
export function box(field, _, on) {
  const principal = /** @type {Element} */ (ui5.principal(field));
  if (!on && ui5.role(principal) === "radio") {
    throw ui5.problem("radioStaysOn", {}, { hopeless: true });
  }
  return principal;
}

/**
 * @param {Subject} field
 * @returns {string[] | undefined} its tokens, if it is of a type that has them
 */
export function tokensOf(field) {
  const root = /** @type {Element} */ (ui5.element(field));
  const takesTokens = ["ui5-multi-input", "ui5-multi-combobox"].some((tag) =>
    ui5.isType(root, tag),
  );
  return takesTokens
    ? outermost(root, (each) => ui5.isType(each, "ui5-token")).map((/** @type {any} */ token) =>
        ui5.normalise(token.text),
      )
    : undefined;
}

/**
 * @param {Subject} field
 * @returns {string} what its text box holds, also where that is read-only
 */
export function typedText(field) {
  const input = /** @type {any} */ (ui5.field(field) ?? ui5.principal(field));
  const text = input.value ?? ui5.shownText(input);
  // A password must not get into a failure's message.
  return input.type === "password" ? "•".repeat(text.length) : text;
}

/**
 * @param {Subject} picker one of UI5 Web Components
 */
export function readDate(picker) {
  const { dateValue } = /** @type {any} */ (ui5.element(picker));
  const shown = typedText(picker);
  const day = dateValue && [dateValue.getFullYear(), dateValue.getMonth() + 1, dateValue.getDate()];
  const plain = day?.map((/** @type {number} */ part) => String(part).padStart(2, "0")).join("-");
  return { values: shown, plain: shown && plain ? [plain] : [], invalid: Boolean(shown && !plain) };
}

/**
 * @param {Subject} picker
 * @param {Toolbox} _
 * @param {number[]} day year, month and day
 */
export function formatDate(picker, _, [year, month, day]) {
  const host = /** @type {any} */ (ui5.element(picker));
  return (host.getDisplayFormat?.() ?? host.getFormat()).format(new Date(year, month - 1, day));
}

/**
 * @param {Subject} panel
 * @returns {Element | undefined} what folds it
 */
export function toggleOf(panel) {
  const root = /** @type {Element} */ (ui5.element(panel));
  const isContent = (/** @type {Element} */ each) => each.localName === "slot";
  return outermost(root, hasRole(/^button$/), isContent).find((each) =>
    each.matches("summary, [aria-expanded]"),
  );
}
