// What scripts get as their second argument, and what modules import from "opa4j". The Java class
// `Script` documents each member, and all of them are a promise.
import { Mention, Problem, noteDoubt } from "./base/problem.js";
import { labelTexts, labelsOf } from "./screen/labels.js";
import { textsOf } from "./screen/texts.js";
import { isA, isDom, viewNameOf, viewsOf } from "./ui5/tree.js";

export { once } from "./base/memo.js";
export { suggestSelector as suggest } from "./find/suggest.js";
export { defineControl } from "./screen/catalogue.js";
export { isEnabled } from "./screen/obstacles.js";
export { mainText as text, shownText } from "./screen/texts.js";
export { normalise } from "./base/text.js";
export { gherkinFor as gherkin, ordinal } from "./find/phrase.js";
export { stepWordsFor as stepWords } from "./find/step-words.js";
export { fieldOf as field } from "./screen/fields.js";
export { isKind, kindOf as kind } from "./screen/kinds.js";
export { stateOf as state } from "./screen/states.js";
export { busyAround } from "./screen/obstacles.js";
export { principalOf as principal, thingsOfTheirOwn as things } from "./screen/parts.js";
export { elementsIn, flatChildren as nodesIn, flatContains as holds } from "./base/flat.js";
export { isType } from "./screen/types.js";
export { roleOf as role } from "./screen/roles.js";
export { isVisible } from "./screen/visibility.js";
export { i18nText, modelValue, propertyOf as property } from "./ui5/data.js";
export { matchedRoutes } from "./ui5/events.js";
export {
  allComponents as components,
  allControls as all,
  controlById as byId,
  loadedModule as module,
} from "./ui5/runtime.js";
export {
  ancestorsOf as ancestors,
  childrenOf as children,
  closestControl as closest,
  domOf as element,
  isA as is,
  stableIdOf as stableId,
} from "./ui5/tree.js";

/** @param {Subject} subject */
export function viewName(subject) {
  return /** @type {string | undefined} */ (viewsOf(subject).map(viewNameOf)[0]);
}

/** @param {Subject} subject */
export function texts(subject) {
  return textsOf(subject);
}

/** @param {Subject} subject */
export function labels(subject) {
  return labelsOf(subject).flatMap(labelTexts);
}

/**
 * @param {string} text why the step cannot go on yet
 * @returns {unknown} what to throw
 */
export function notYet(text) {
  return new Problem("said", { text });
}

/**
 * @param {string} text why the step can never go on
 * @returns {unknown} what to throw
 */
export function hopeless(text) {
  return new Problem("said", { text }, true);
}

/**
 * @param {string} kind what a `ProblemWording` on the Java side knows it by
 * @param {Record<string, any>} [details] data, and controls or elements, which Java gets described
 * @param {{hopeless?: boolean}} [options]
 * @returns {unknown} what to throw
 */
export function problem(kind, details = {}, options = {}) {
  /** @type {(value: any) => any} */
  const told = (value) => {
    if (Array.isArray(value)) {
      return value.map(told);
    }
    return isDom(value) || isA(value, "sap.ui.core.Element") ? new Mention(value) : value;
  };
  const entries = Object.entries(details).map(([key, value]) => [key, told(value)]);
  return new Problem(kind, Object.fromEntries(entries), options.hopeless);
}

/**
 * Says that the step very likely tests nothing. It counts only if this look's answer ends the wait.
 * @param {string} kind
 * @param {Record<string, any>} [details] as for a problem
 */
export function doubt(kind, details = {}) {
  noteDoubt(/** @type {Problem} */ (problem(kind, details)));
}
