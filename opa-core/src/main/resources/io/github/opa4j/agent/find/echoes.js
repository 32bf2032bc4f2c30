// Puts matches in order, and counts each thing on the screen once.
import { flatLine, positionOf } from "../base/flat.js";
import { traitsFor } from "../screen/catalogue.js";
import { isAppsOwn, isChoice } from "../screen/parts.js";
import { isWidget } from "../screen/roles.js";
import { ancestorsOf, domOf, isDom, isPrivatePart } from "../ui5/tree.js";

const FEW = 50;

/**
 * @param {Subject[]} subjects
 * @returns {Subject[]} in the order of the page, with what is not rendered last
 */
export function inPageOrder(subjects) {
  const rendered = subjects.flatMap((subject) => {
    const element = domOf(subject);
    return element ? [{ subject, element }] : [];
  });
  if (rendered.length > FEW || rendered.some(({ element }) => element.getRootNode() !== document)) {
    rendered.sort((a, b) => positionOf(a.element) - positionOf(b.element));
  } else {
    rendered.sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
  }
  return [
    ...rendered.map((each) => each.subject),
    ...subjects.filter((subject) => !domOf(subject)),
  ];
}

/**
 * @param {Subject} inner
 * @param {Subject} outer
 * @returns {boolean} whether the inner one is only how the outer one shows its name
 */
function speaksFor(inner, outer) {
  if (!isDom(inner)) {
    // A control may draw a part that it has not made its child.
    return (
      !isDom(outer) &&
      (ancestorsOf(inner).includes(outer) ? isPrivatePart(inner, outer) : !inner.getParent())
    );
  }
  if (isDom(outer) && !outer.shadowRoot) {
    // A text stands for the button or the day that it is in.
    return isWidget(outer) && !isWidget(inner);
  }
  return !isChoice(inner) && (isDom(outer) ? !outer.contains(inner) : !isAppsOwn(inner));
}

/**
 * A name on the screen counts once: for a composite rather than its private part, and otherwise
 * for the innermost thing.
 * @param {Subject[]} subjects
 * @param {boolean} [named] false if they share only a kind, so that one in another is one more
 */
export function withoutEchoes(subjects, named = true) {
  const kept = new Set(subjects);
  /** @type {Map<Element | null, Subject[]>} */
  const byElement = new Map();
  subjects.forEach((each) =>
    byElement.set(domOf(each), [...(byElement.get(domOf(each)) ?? []), each]),
  );
  byElement.delete(null);
  for (const inner of subjects) {
    const around = flatLine(domOf(inner))
      .flatMap((element) => byElement.get(element) ?? [])
      .filter((outer) => outer !== inner);
    for (const outer of around) {
      if (kept.has(inner) && kept.has(outer)) {
        if (speaksFor(inner, outer)) {
          kept.delete(inner);
        } else if (named || domOf(inner) === domOf(outer)) {
          kept.delete(outer);
        }
      }
    }
  }
  return [...kept];
}

/**
 * @param {Subject[]} namesakes
 * @returns {Subject[]} without those that give way to others, if there are others
 */
export function withoutSecondary(namesakes) {
  const isPrimary = (/** @type {Subject} */ each) =>
    !traitsFor(each).some(({ secondary }) => secondary?.(each));
  const primary = namesakes.length > 1 ? namesakes.filter(isPrimary) : [];
  return primary.length ? primary : namesakes;
}
