// Words a change of a field as the steps that make it again.
import * as ui5 from "opa4j";
import { isComposite, plainValue } from "./fields.js";
import { variableFor, withoutSecrets } from "./secrets.js";
import { isQuotable, notRecorded, quoted } from "./words.js";

/** @typedef {import("./fields.js").FieldRead} FieldRead */

/**
 * @typedef {object} Change
 * @property {Subject} field
 * @property {string} words
 * @property {FieldRead} before
 * @property {FieldRead} after
 * @property {string} textBefore
 * @property {string} [typed] the text in its box, if keys have changed it
 * @property {boolean} [secret]
 * @property {boolean} [picked] whether its value comes from its list
 * @property {boolean} [entered] whether Enter, or its search icon, has been pressed
 * @property {boolean} [uncommitted] whether it is left with no Enter, where that would matter
 */

/** @param {Subject} field */
export function isSearchField(field) {
  return ui5.is(field, "sap.m.SearchField");
}

/**
 * @param {Change} change
 * @param {string} value
 * @returns {RecordedStep}
 */
function entering({ field, words, secret }, value) {
  const text = secret && value ? `"{env>${variableFor(value)}}"` : quoted(value);
  if (secret || isQuotable(value)) {
    return {
      text: isSearchField(field)
        ? `I search for ${text} in ${words}`
        : `I enter ${text} into ${words}`,
    };
  }
  // A data table takes any text.
  const [, name, places] = /^the "((?:[^"\\]|\\.)*)" field(.*)$/.exec(words) ?? [];
  return name
    ? { text: `I fill in the form${places}:`, table: [[name, withoutSecrets(value)]] }
    : notRecorded(`a text of several lines in ${words}. Give the field an ID.`);
}

/**
 * @param {Change} change
 * @param {string} option
 * @returns {RecordedStep}
 */
function selecting({ words, after }, option) {
  const isClear = option && after.options?.filter((each) => each === option).length === 1;
  const name = (isClear && isQuotable(option)) || !after.keys?.[0] ? option : after.keys[0];
  return { text: `I select ${quoted(name)} in ${words}` };
}

/**
 * @param {Change} change of a field with tokens
 * @returns {RecordedStep[]}
 */
function tokenSteps({ field, words, before, after, typed = "", textBefore, picked }) {
  if (typed && !picked && !before.values.length && isComposite(field.getParent?.())) {
    // It makes a condition of the text, in a moment and in words of its own.
    return [{ text: `I enter ${quoted(typed)} into ${words}` }];
  }
  const lost = before.values.filter((each) => !after.values.includes(each));
  const gained = after.values.filter((each) => !before.values.includes(each));
  const taking = (/** @type {string} */ text) =>
    after.multiple
      ? `I deselect ${quoted(text)} in ${words}`
      : `I remove the token ${quoted(text)} from ${words}`;
  // The app makes a token from what was typed, and may give it another text.
  const adding = (/** @type {string} */ text) =>
    after.multiple || picked
      ? `I select ${quoted(text)} in ${words}`
      : `I add the token ${quoted(gained.length === 1 && typed ? typed : text)} to ${words}`;
  const rest = typed.startsWith(textBefore)
    ? `I type ${quoted(typed.slice(textBefore.length))} into ${words}`
    : `I enter ${quoted(typed)} into ${words}`;
  const left = !gained.length && typed && typed !== textBefore ? [rest] : [];
  return [...lost.map(taking), ...gained.map(adding), ...left].map((text) => ({ text }));
}

/**
 * @param {Change} change
 * @param {string} typed
 * @returns {RecordedStep[]}
 */
function typingSteps(change, typed) {
  const { words, after, textBefore, secret, uncommitted } = change;
  if (uncommitted && typed.startsWith(textBefore) && (secret ? !textBefore : isQuotable(typed))) {
    const text = secret ? `"{env>${variableFor(typed)}}"` : quoted(typed.slice(textBefore.length));
    return [{ text: `I type ${text} into ${words}` }];
  }
  const isOption = !secret && after.takesText && after.options?.includes(typed);
  const plain = after.values[0] === ui5.normalise(typed) ? plainValue(after) : undefined;
  return [isOption ? selecting(change, typed) : entering(change, plain ?? typed)];
}

/**
 * @param {Change} change
 * @returns {RecordedStep[]}
 */
export function stepsFor(change) {
  const { field, words, before, after, typed, textBefore, picked, entered } = change;
  const value = after.values.join(", ");
  // Two options may have the same text.
  const isChanged = value !== before.values.join(", ") || `${after.keys}` !== `${before.keys}`;
  if (after.multiple || field.getTokens || ui5.element(field)?.matches("[ui5-multi-input]")) {
    return tokenSteps(change);
  }
  if (picked && isChanged && after.options) {
    return [selecting(change, value)];
  }
  if (typed !== undefined && (typed !== textBefore || entered)) {
    return typingSteps(change, typed);
  }
  if (!isChanged || typed !== undefined) {
    return entered && isSearchField(field) ? [entering(change, value)] : [];
  }
  if (ui5.kind(field) === "checkbox") {
    return [{ text: `I ${value === "false" ? "uncheck" : "check"} ${words}` }];
  }
  const isOption = after.options?.includes(value) || (after.keys?.length && !after.takesText);
  return [isOption ? selecting(change, value) : entering(change, plainValue(after) ?? value)];
}
