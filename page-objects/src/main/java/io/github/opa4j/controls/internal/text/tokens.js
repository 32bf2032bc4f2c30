import * as ui5 from "opa4j";
import { suggestionTexts } from "./suggestions.js";

/**
 * @param {Control} field
 */
export function readTokens(field) {
  /** @type {Control[]} */
  const tokens = field.getTokens();
  return {
    values: tokens.map((token) => ui5.normalise(token.getText())),
    keys: tokens.map((token) => token.getKey()),
    options: suggestionTexts(field),
  };
}

/**
 * @param {Control} field
 * @param {Toolbox} _
 * @param {string} text
 * @returns {Subject} what deletes a token; if it is hidden, the "n More" that lists it
 */
export function tokenDeleter(field, _, text) {
  /** @type {Control[]} */
  const tokens = field.getTokens();
  const token = tokens.find((each) => ui5.normalise(each.getText()) === text);
  if (!token) {
    throw ui5.problem("noToken", { name: text, items: tokens.map((each) => each.getText()) });
  }
  if (!token.getEditable()) {
    throw ui5.problem("tokenReadOnly", { name: text });
  }
  const row = [...document.querySelectorAll("#sap-ui-static li")]
    .map(ui5.closest)
    .findLast((each) => each?.data("tokenId") === token.getId() && ui5.isVisible(each));
  if (row) {
    return row.getModeControl?.() ?? row;
  }
  return ui5.isVisible(token)
    ? token.getDomRef().querySelector(".sapMTokenIcon")
    : field.getDomRef()?.querySelector(".sapMTokenizerIndicator");
}

/**
 * @param {Control} field
 * @param {Toolbox} _
 * @param {string} text
 */
export function isTokenHidden(field, _, text) {
  return Boolean(tokenDeleter(field, ui5, text).matches?.(".sapMTokenizerIndicator"));
}
