// What page objects and teams know about types of control, beyond what roles and names tell.
import { isA, isDom } from "../ui5/tree.js";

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
 * @param {Subject} subject
 * @returns {ControlTraits[]} the entries that apply to it, the latest first
 */
export function traitsFor(subject) {
  const type = isDom(subject) ? subject.localName : subject.getMetadata();
  let found = entriesByType.get(type);
  if (!found) {
    found = entries.filter(({ types }) =>
      types.some((each) => each === type || isA(subject, each)),
    );
    entriesByType.set(type, found);
  }
  return found;
}
