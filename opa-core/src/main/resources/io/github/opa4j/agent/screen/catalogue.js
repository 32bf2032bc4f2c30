// What page objects and teams know about types of control, beyond what roles and names tell.
import { tagsOf } from "../base/flat.js";
import { isA, isDom } from "../ui5/tree.js";

const CSS_PREFIX = "html:";

/** @type {ControlTraits[]} */
const entries = [];
/** @type {Map<unknown, ControlTraits[]>} */
const entriesByType = new Map();

/**
 * Adds to the model of the screen. Where entries disagree, the later one wins.
 * @param {ControlTraits} traits
 */
export function defineControl(traits) {
  entries.unshift(traits);
  entriesByType.clear();
}

/**
 * @param {Element} element
 * @param {string} type
 */
export function isOfType(element, type) {
  return type.startsWith(CSS_PREFIX)
    ? element.matches(type.slice(CSS_PREFIX.length))
    : type === element.localName || tagsOf(element).includes(type);
}

/**
 * @param {Subject} subject
 * @returns {ControlTraits[]} the entries that apply to it, the latest first
 */
export function traitsFor(subject) {
  const known = isDom(subject) ? subject.localName : subject.getMetadata();
  let found = entriesByType.get(known);
  if (!found) {
    const mayFit = (/** @type {string} */ type) =>
      isDom(subject) ? type.startsWith(CSS_PREFIX) || isOfType(subject, type) : isA(subject, type);
    found = entries.filter(({ types }) => types.some(mayFit));
    entriesByType.set(known, found);
  }
  return isDom(subject)
    ? found.filter(({ types }) => types.some((type) => isOfType(subject, type)))
    : found;
}

export function catalogued() {
  return entries;
}

export function cataloguedKinds() {
  return entries.flatMap((each) => each.kinds ?? []);
}
