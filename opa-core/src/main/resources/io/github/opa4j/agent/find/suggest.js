// Describes a control, with a selector that finds it again.
import { once } from "../base/memo.js";
import { labelTexts, labelsOf, tooltipsOf } from "../screen/labels.js";
import { isField, mainText, normalise, textsOf } from "../screen/texts.js";
import { isOffered } from "../screen/visibility.js";
import { allControls } from "../ui5/runtime.js";
import { ancestorsOf, isA, isDom, stableIdOf, viewNameOf, viewsOf } from "../ui5/tree.js";
import { matchers } from "./matchers.js";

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
 * @param {Control} control
 * @returns {{criteria: Criterion[], index?: number}}
 */
export function suggestSelector(control) {
  /** @type {Control[]} */
  let rivals = once("controls", allControls);
  /** @type {Criterion[]} */
  const criteria = [];
  for (const trait of traitsOf(control)) {
    const [name, ...args] = trait;
    const fewer = once(JSON.stringify([...criteria, trait]), () =>
      rivals.filter((each) => matchers[name](each, null, ...args) && isOffered(each)),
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
  const before = (/** @type {Control} */ each) =>
    each.getDomRef()?.compareDocumentPosition(control.getDomRef()) &
    Node.DOCUMENT_POSITION_FOLLOWING;
  return {
    criteria,
    index: rivals.length > 1 && control.getDomRef() ? rivals.filter(before).length : undefined,
  };
}

/**
 * @param {Subject} subject
 * @returns {Record<string, any>}
 */
export function describe(subject) {
  const text = normalise(mainText(subject));
  const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  if (isDom(subject)) {
    const classes = [...subject.classList].slice(0, 2).map((name) => `.${name}`);
    return {
      type: `<${subject.localName}${subject.id ? `#${subject.id}` : classes.join("")}>`,
      text: short,
    };
  }
  return {
    type: subject.getMetadata().getName(),
    id: subject.getId(),
    text: short,
    selector: suggestSelector(subject),
  };
}
