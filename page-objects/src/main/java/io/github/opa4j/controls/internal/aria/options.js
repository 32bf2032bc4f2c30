// The options of a combobox, listbox, radio group or field with suggestions.
import * as ui5 from "opa4j";
import { pickOption } from "../choice/pick-option.js";
import { tokensOf, typedText } from "./fields.js";
import { hasRole, hostOf, outermost, piecesOf } from "./walk.js";

/** UI5 Web Components hold these, and render them only while their list is open. */
const DECLARED = ["ui5-option", "ui5-cb-item", "ui5-mcb-item"];

/** @param {Subject} field */
function partsOf(field) {
  const root = /** @type {any} */ (ui5.element(field));
  const principal = /** @type {Element} */ (ui5.principal(field));
  return { root, principal, inPlace: /^(listbox|radiogroup)$/.test(ui5.role(principal)) };
}

/**
 * @param {Subject} field
 * @returns {Element[]} shown or not
 */
function optionsOf(field) {
  const { root, principal } = partsOf(field);
  const ids = ["aria-controls", "aria-owns"].flatMap(
    (name) => principal.getAttribute(name)?.split(" ") ?? [],
  );
  const lists = ids.map((id) =>
    /** @type {Document} */ (principal.getRootNode()).getElementById(id),
  );
  // Before version 2, UI5 Web Components keep their popups at the end of the page.
  const places = [...lists, root, root.staticAreaItem].filter(Boolean);
  const isAside = (/** @type {Element} */ each) => ui5.isType(each, "ui5-tokenizer");
  const options = places.flatMap((each) =>
    outermost(each, hasRole(/^(option|radio|listitem)$/), isAside),
  );
  return [...new Set(options)];
}

/** @param {Element} option */
function textOf(option) {
  const label = /** @type {HTMLInputElement} */ (option).labels?.[0] ?? option;
  const text = ui5.isVisible(label) ? ui5.shownText(label) : ui5.normalise(label.textContent);
  return text || ui5.normalise(option.getAttribute("aria-label"));
}

/** @param {Element} option */
function isSelected(option) {
  return Boolean(ui5.state(option, "selected") ?? hostOf(option).selected);
}

/** @param {Subject} field */
export function readChoice(field) {
  const { root, principal, inPlace } = partsOf(field);
  const tokens = tokensOf(field);
  const options = optionsOf(field);
  const declared = [...root.querySelectorAll("*")]
    .filter((each) => DECLARED.some((tag) => ui5.isType(each, tag)) && !each.disabled)
    .map((each) => ui5.normalise(each.getAttribute("text") ?? each.textContent));
  const shown = inPlace ? options.filter(ui5.isVisible) : options;
  return {
    values: inPlace ? options.filter(isSelected).map(textOf) : (tokens ?? [typedText(field)]),
    options: declared.length ? declared : shown.filter(ui5.isEnabled).map(textOf),
    multiple: Boolean(tokens) || principal.matches("[aria-multiselectable=true]"),
    takesText: Boolean(ui5.field(field)),
    open: options.some(ui5.isVisible) || principal.matches("[aria-expanded=true]"),
    inPlace,
    opens: ui5.role(principal) === "combobox" && Boolean(opener(field)),
  };
}

/**
 * @param {Subject} field
 * @returns {Element | undefined} what opens and closes its list, unless only typing does
 */
export function opener(field) {
  const { root, principal } = partsOf(field);
  if (!ui5.field(field)) {
    return principal;
  }
  const isArrow = (/** @type {Element} */ each) =>
    each.matches("button, [name=slim-arrow-down]") && ui5.isVisible(each);
  return outermost(root, isArrow)[0];
}

/**
 * @param {Subject} field
 * @param {string} name
 */
function pick(field, name) {
  const options = optionsOf(field)
    .filter(ui5.isVisible)
    .map((option) => ({
      text: textOf(option),
      // What follows the first text is an addition, such as a country's code.
      key: piecesOf(option)[0] ?? "",
      enabled: ui5.isEnabled(option),
      target: option,
    }));
  return pickOption(field, options, name, false);
}

/**
 * @param {Subject} field
 * @param {Toolbox} _
 * @param {string} name
 */
export function aboutOption(field, _, name) {
  return pick(field, name).about;
}

/**
 * @param {Subject} field
 * @param {Toolbox} _
 * @param {string} name
 */
export function optionTarget(field, _, name) {
  return pick(field, name).target;
}
