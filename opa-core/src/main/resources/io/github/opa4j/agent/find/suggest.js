// Describes a control, with a selector that finds it again.
import { once } from "../base/memo.js";
import { normalise } from "../base/text.js";
import { kindOf } from "../screen/kinds.js";
import { labelTexts, labelsOf, tooltipsOf } from "../screen/labels.js";
import { isOffered } from "../screen/reach.js";
import { DIRECT } from "../screen/readings.js";
import { isField, mainText, textsOf } from "../screen/texts.js";
import { controlsOfLook } from "../ui5/runtime.js";
import { ancestorsOf, idOf, isA, isDom, stableIdOf, viewNameOf, viewsOf } from "../ui5/tree.js";
import { criterion } from "./matchers.js";
import { gherkinFor, phraseOf } from "./phrase.js";
import { Query } from "./query.js";

const LONGEST_TEXT = 60;

/** @typedef {[matcher: string, ...args: any[]]} Criterion */

/**
 * @param {Control} control
 * @returns {Criterion[]} what can tell it from others, the most stable first
 */
function traitsOf(control) {
  const id = stableIdOf(control);
  const view = viewsOf(control)[0];
  const label = labelsOf(control).flatMap(labelTexts).at(-1);
  const text = isField(control)
    ? undefined
    : textsOf(control).find((each) => each.length <= LONGEST_TEXT);
  const [tooltip] = tooltipsOf(control);
  const model = Object.keys(control.oPropagatedProperties?.oBindingContexts ?? {})
    .concat(Object.keys(control.oBindingContexts ?? {}))
    .at(-1);
  const modelName = model === "undefined" ? "" : model;
  const path = model && control.getBindingContext(modelName || undefined)?.getPath();
  const component = ancestorsOf(control).find(
    (each) => isA(each, "sap.ui.core.ComponentContainer") && stableIdOf(each),
  );
  /** @type {any[]} */
  const traits = [
    id ? ["id", id] : ["type", [control.getMetadata().getName()]],
    label && ["label", label],
    !id && text && ["text", text],
    !id && tooltip && ["tooltip", tooltip],
    view && ["view", viewNameOf(view).split(".").pop()],
    component && ["component", stableIdOf(component)],
    path && ["contextPath", modelName, path],
  ];
  return traits.filter(Boolean);
}

/**
 * @param {Subject} control
 * @returns {{criteria: Criterion[], index?: number} | undefined} nothing for a nameless element
 */
export function suggestSelector(control) {
  if (isDom(control)) {
    return selectorOfElement(control);
  }
  /** @type {Control[]} */
  let rivals = controlsOfLook();
  /** @type {Criterion[]} */
  const criteria = [];
  for (const trait of traitsOf(control)) {
    const [name, ...args] = trait;
    const fewer = once(JSON.stringify([...criteria, trait]), () =>
      rivals.filter((each) => criterion(name, ...args)(each, DIRECT) && isOffered(each)),
    );
    const nameless = criteria.length === 1 && criteria[0][0] === "type";
    if (
      !criteria.length ||
      fewer.length < rivals.length ||
      (nameless && ["label", "text", "tooltip"].includes(name))
    ) {
      criteria.push(trait);
      rivals = fewer;
    }
    if (rivals.every((each) => each === control) && (criteria.length > 1 || name === "id")) {
      return { criteria };
    }
  }
  const matches = once(JSON.stringify(["order", criteria]), () =>
    new Query(
      {
        criteria: criteria.map((each) => criterion(...each)),
        byText: criteria.some(([name]) => /^(text|label|tooltip)$/.test(name)),
      },
      () => rivals,
    ).matches(),
  );
  return {
    criteria,
    index: matches.length > 1 && matches.includes(control) ? matches.indexOf(control) : undefined,
  };
}

/**
 * @param {Element} element
 * @returns {{criteria: Criterion[], index?: number} | undefined}
 */
function selectorOfElement(element) {
  const phrase = phraseOf(element);
  if (!phrase || phrase.place) {
    return undefined;
  }
  /** @type {Criterion[]} */
  const inView = phrase.view ? [["view", phrase.view]] : [];
  return {
    criteria: [["name", phrase.name], ["kind", phrase.kind], ...inView],
    index: phrase.index,
  };
}

/**
 * @param {Subject} subject
 * @returns {Record<string, any>}
 */
export function describe(subject) {
  const text = normalise(mainText(subject));
  const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  const classes = isDom(subject)
    ? [...subject.classList].slice(0, 2).map((name) => `.${name}`)
    : [];
  return {
    type: isDom(subject)
      ? `<${subject.localName}${idOf(subject) ? `#${idOf(subject)}` : classes.join("")}>`
      : subject.getMetadata().getName(),
    id: isDom(subject) ? undefined : subject.getId(),
    text: short,
    kind: kindOf(subject),
    selector: suggestSelector(subject),
    gherkin: gherkinFor(subject),
  };
}
