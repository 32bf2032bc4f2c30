import * as ui5 from "opa4j";
import { pickerOf } from "../field/picker.js";

/**
 * Lists the suggestions that a field shows now.
 * @param {Control} field
 * @returns {Array<{item: Control, text: string, parts: string[], key?: string}>}
 */
function shownBy(field) {
  const rows = [...(pickerOf(field)?.getDomRef()?.querySelectorAll("li, tr") ?? [])];
  return rows
    .map((row) => ui5.byId(row.id))
    .filter((item) => ui5.is(item, "sap.m.ListItemBase") || ui5.is(item, "sap.m.SuggestionItem"))
    .filter((item) => ui5.isVisible(item) && !ui5.is(item, "sap.m.GroupHeaderListItem"))
    .map((item) => {
      const cells = item.getCells?.().map(ui5.text);
      const text = cells?.join(" | ") ?? ui5.text(item);
      return { item, text, parts: cells ?? ui5.texts(item) };
    });
}

/**
 * @param {Control} field
 */
export function suggestionTexts(field) {
  return shownBy(field).map((each) => each.text);
}

/**
 * @param {Control} field
 * @param {Toolbox} _
 * @param {string} text
 * @returns {Control}
 */
export function suggestion(field, _, text) {
  const shown = shownBy(field);
  const wanted = ui5.normalise(text);
  const whole = shown.filter((each) => each.text === wanted);
  const found = whole.length ? whole : shown.filter((each) => each.parts.includes(wanted));
  const items = (found.length ? found : shown).slice(0, 20).map((each) => each.text);
  if (found.length > 1) {
    throw ui5.problem("severalSuggestions", { name: wanted, items, count: found.length });
  }
  if (!found.length) {
    throw ui5.problem("noSuggestion", { name: wanted, items });
  }
  return found[0].item;
}

/**
 * @param {Control} field
 * @returns {boolean} whether typing brings up suggestions
 */
export function suggests(field) {
  return Boolean(
    (field.getShowSuggestion?.() || field.getEnableSuggestions?.()) &&
    (field.hasListeners("suggest") ||
      field.isBound("suggestionItems") ||
      field.isBound("suggestionRows") ||
      field.getSuggestionItems().length ||
      field.getSuggestionRows?.().length),
  );
}

/**
 * An app may add the suggestions only while a person types.
 * @param {Control} field
 */
export function maySuggest(field) {
  return Boolean(field.getShowSuggestion?.());
}
