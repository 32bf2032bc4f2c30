import * as ui5 from "opa4j";
import { suggestionTexts } from "./suggestions.js";

/**
 * @param {Control} field
 */
export function readText(field) {
  const box = field.getDomRef() && field.getFocusDomRef();
  const text = box?.value ?? field.getValue();
  // A password must not get into a failure's message.
  const values = box?.type === "password" ? "•".repeat(text.length) : text;
  return { values, options: field.getSuggestionItems ? suggestionTexts(field) : undefined };
}

/**
 * @param {Control} field
 * @returns {boolean} whether it is part of a field that looks typed text up in its value help
 */
export function resolvesText(field) {
  return ["sap.ui.mdc.field.FieldBase", "sap.ui.comp.smartfield.SmartField"].some((type) =>
    ui5.is(field.getParent(), type),
  );
}

/**
 * @param {Control} field
 * @returns {Control}
 */
export function valueHelpIcon(field) {
  const icon = ui5.byId(`${field.getId()}-vhi`) ?? ui5.byId(`${field.getId()}-icon`);
  if (!icon || !ui5.isVisible(icon)) {
    throw ui5.problem("noValueHelp");
  }
  return icon;
}
