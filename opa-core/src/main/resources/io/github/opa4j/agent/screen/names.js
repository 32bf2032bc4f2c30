// What things are called.
import { perLook } from "../base/memo.js";
import { anyIs, asCaption, normalise } from "../base/text.js";
import { domOf, hasId, isDom } from "../ui5/tree.js";
import { accessibleName, labellersOf } from "./accessible-name.js";
import { captionsOfValue } from "./captions.js";
import { traitsFor } from "./catalogue.js";
import { fieldOf } from "./fields.js";
import { iconFit } from "./icons.js";
import { kindOf } from "./kinds.js";
import {
  headingsOf,
  isLabel,
  labelTexts,
  labelsOf,
  looseLabelTexts,
  tooltipsOf,
  weakNamesOf,
} from "./labels.js";
import { isAppsOwn, principalOf } from "./parts.js";
import { IN_CONTEXT, LOOSE } from "./readings.js";
import { isWidget, roleOf } from "./roles.js";
import { namesFromAround, wordsIn } from "./surroundings.js";
import { isField, propertyTexts, spellingsOf, textsOf } from "./texts.js";
import { isVisible } from "./visibility.js";

/** How well a name fits. Of the matches, only those with the best fit count. */
export const FIT = {
  id: 5,
  label: 4,
  looseLabel: 3,
  hint: 2,
  surroundings: 1.5,
  labelItself: 1,
  looks: 0.5,
};

/**
 * @param {Subject} subject
 * @param {Wanted} [wanted]
 * @returns {string[]} its texts but for what was typed into it, which does not name it
 */
export function captionsOf(subject, wanted) {
  const texts = isField(subject) ? [] : textsOf(subject, wanted);
  const typed = texts.length ? normalise(/** @type {any} */ (fieldOf(subject))?.value) : "";
  const isOnlyTyped = (/** @type {string} */ text) =>
    text === typed && (isDom(subject) || !propertyTexts(subject).includes(text));
  return typed ? texts.filter((text) => !isOnlyTyped(text)) : texts;
}

/**
 * @param {Subject} subject
 * @returns {string[]} what a screen reader calls it, and each part of that which can be seen
 */
function accessibleNamesOf(subject) {
  const elements = [...new Set([domOf(subject), principalOf(subject)])].filter(
    (each) => each !== null,
  );
  return elements
    .filter(
      (element) =>
        (roleOf(element) && !/^(row|gridcell|cell|listitem)$/.test(roleOf(element))) ||
        element.hasAttribute("aria-label"),
    )
    .flatMap((element) => [
      accessibleName(element),
      normalise(element.getAttribute("placeholder")),
      ...labellersOf(element).filter(isVisible).flatMap(spellingsOf),
    ])
    .flatMap(asCaption);
}

/**
 * The names of every reading, the plainest first. A search goes through them for each control.
 * @type {{fitOf: (subject: Subject) => number, read: (subject: Subject, wanted?: Wanted) => string[]}[]}
 */
const OWN_NAMES = [
  { fitOf: (subject) => (isLabel(subject) ? FIT.labelItself : FIT.label), read: captionsOf },
  { fitOf: () => FIT.label, read: tooltipsOf },
  { fitOf: () => FIT.looseLabel, read: headingsOf },
  { fitOf: () => FIT.label, read: (subject) => labelsOf(subject).flatMap(labelTexts) },
  { fitOf: () => FIT.looseLabel, read: looseLabelTexts },
  { fitOf: () => FIT.hint, read: weakNamesOf },
];

/**
 * @param {Subject} subject
 * @param {Wanted} [wanted] spares the work for names that cannot be this one
 * @returns {Generator<[fit: number, names: string[]]>} the names that a wider reading adds
 */
function* namesInContext(subject, wanted) {
  if (!domOf(subject)) {
    return;
  }
  const catalogued = traitsFor(subject).flatMap((each) => each.names?.(subject) ?? []);
  yield [FIT.label, catalogued.map(normalise).flatMap(asCaption)];
  yield [
    isLabel(subject) ? FIT.labelItself : FIT.hint,
    captionsOf(subject, wanted).flatMap(asCaption),
  ];
  if (isDom(subject) && isWidget(subject) && !subject.querySelector("[data-sap-ui]")) {
    yield [FIT.label, wordsIn(subject).flatMap(spellingsOf)];
  }
  yield [FIT.hint, accessibleNamesOf(subject)];
  for (const [further, names] of namesFromAround(subject).entries()) {
    yield [FIT.surroundings - further / 100, names];
  }
}

/**
 * @param {Subject} subject
 * @param {number} reading
 * @returns {Generator<[fit: number, names: string[]]>} its names but for its ID, the plainest first
 */
export function* namesOf(subject, reading) {
  for (const { fitOf, read } of OWN_NAMES) {
    yield [fitOf(subject), read(subject)];
  }
  if (reading >= IN_CONTEXT) {
    yield* namesInContext(subject);
  }
}

/** @type {(subject: Subject) => string[]} those of the widest reading, the plainest first */
export const allNamesOf = perLook((subject) => [
  ...new Set([...namesOf(subject, IN_CONTEXT)].flatMap(([, names]) => names).filter(Boolean)),
]);

/**
 * @param {Subject} subject
 * @param {string} wanted
 * @param {number} reading
 * @returns {number} 0 if it does not have that name
 */
export function nameFit(subject, wanted, reading) {
  // The IDs that a control or web component gives its own elements are nobody's business.
  if (hasId(subject, wanted) && (!isDom(subject) || isAppsOwn(subject))) {
    return FIT.id;
  }
  for (const { fitOf, read } of OWN_NAMES) {
    const names = read(subject, wanted);
    if (names.length && anyIs(names, wanted)) {
      return fitOf(subject);
    }
  }
  if (reading < IN_CONTEXT) {
    return 0;
  }
  for (const [fit, names] of namesInContext(subject, wanted)) {
    if (anyIs(names, wanted)) {
      return fit;
    }
  }
  if (reading < LOOSE || typeof wanted !== "string") {
    return 0;
  }
  const isValue = kindOf(subject) === "text" && anyIs(captionsOfValue(subject), wanted);
  return isValue ? FIT.looks : (iconFit(subject, wanted) * FIT.looks) / 2;
}

/**
 * @param {Subject} subject
 * @param {string} wanted
 * @param {number} reading
 * @returns {number} 0 if nothing labels it so
 */
export function labelFit(subject, wanted, reading) {
  if (anyIs(labelsOf(subject).flatMap(labelTexts), wanted)) {
    return FIT.label;
  }
  if (anyIs(looseLabelTexts(subject), wanted)) {
    return FIT.looseLabel;
  }
  const isFilledIn = reading >= IN_CONTEXT && /^(field|checkbox)$/.test(kindOf(subject));
  return isFilledIn &&
    anyIs([...accessibleNamesOf(subject), ...namesFromAround(subject).flat()], wanted)
    ? FIT.surroundings
    : 0;
}
