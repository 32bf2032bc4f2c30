// What a cell reads as.
import * as ui5 from "opa4j";

const ICON_GLYPHS = /[\ue000-\uf8ff]/g;

/** @param {Array<string | undefined>} texts */
export function distinct(texts) {
  return /** @type {string[]} */ ([...new Set(texts.filter(Boolean))]);
}

/**
 * @param {Control} top
 * @returns {Control[]} it and all in it that some row may show
 */
export function withDescendants(top) {
  return top.getVisible?.() === false && !top.isBound("visible")
    ? []
    : [
        top,
        ...ui5
          .children(top)
          .filter((child) => child.sParentAggregationName !== "dependents")
          .flatMap(withDescendants),
      ];
}

/**
 * @param {Control} control
 * @param {string} name
 */
function propertyOf(control, name) {
  return control.getMetadata().getProperty(name)?.get(control);
}

/**
 * @param {Control} control
 * @returns {string | undefined} the flag or number that it draws
 */
function drawnValue(control) {
  if (ui5.is(control, "sap.m.CheckBox") || ui5.is(control, "sap.m.RadioButton")) {
    return String(control.getSelected());
  }
  const value = ["state", "pressed", "percentValue", "value"]
    .map((name) => propertyOf(control, name))
    .find((each) => typeof each === "boolean" || typeof each === "number");
  return value?.toString();
}

/**
 * @param {Control} control
 * @returns {string[]} what its icon or image can be called
 */
function pictureNames(control) {
  const source = propertyOf(control, "icon") || propertyOf(control, "src");
  if (!source || typeof source !== "string") {
    return [];
  }
  const file = source.startsWith("data:") ? "image" : source.split("/").at(-1);
  return distinct(
    [control.getTooltip_AsString(), propertyOf(control, "alt"), file].map(ui5.normalise),
  );
}

/**
 * @param {Control} control
 * @returns {string[]} the readings of the first thing in it that says something without words
 */
function wordless(control) {
  if (!ui5.isVisible(control)) {
    return [];
  }
  const value = drawnValue(control);
  const own = value === undefined ? pictureNames(control) : [value];
  // A field's own icons, such as that of its value help, are not what it holds.
  const aggregations = control.getMetadata().getAllAggregations();
  const content = ui5
    .children(control)
    .filter((each) => each.sParentAggregationName in aggregations);
  return own.length ? own : (content.map(wordless).find((each) => each.length) ?? []);
}

/**
 * @param {Control} cell
 * @returns {Control[]} what an item draws that it has not made its child, as an upload set's does
 */
function guestsIn(cell) {
  const item = ui5.is(cell, "sap.m.CustomListItem") ? cell.getDomRef() : null;
  return [...(item?.querySelectorAll("[data-sap-ui]") ?? [])].map(ui5.closest).filter(Boolean);
}

/**
 * @param {Control} cell
 * @param {boolean} wordsOnly whether numbers and pictures that are drawn do not count
 * @returns {string[]} first all that it shows, then its separate texts
 */
export function cellTexts(cell, wordsOnly) {
  const controls = new Set([...withDescendants(cell), ...guestsIn(cell)]);
  const parts = [...controls].filter(ui5.isVisible).flatMap(ui5.texts);
  const shown = ui5.normalise(ui5.shownText(cell).replace(ICON_GLYPHS, ""));
  if (wordsOnly && !ui5.is(cell, "sap.m.CheckBox")) {
    return [shown, ...distinct(parts)];
  }
  if (shown) {
    return [shown, ...distinct([...parts, wordsOnly ? undefined : drawnValue(cell)])];
  }
  const [first, ...others] = wordless(cell);
  const drawing = [...(cell.getDomRef()?.querySelectorAll("img, svg, canvas") ?? [])].some(
    ui5.isVisible,
  );
  const whole = first ?? (drawing ? ui5.normalise(cell.getTooltip_AsString()) || "image" : "");
  return [whole, ...distinct([...others, ...parts])];
}
