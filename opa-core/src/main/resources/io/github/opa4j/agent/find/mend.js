// What a step may have meant. Each proposal is tried on the page, and none is hidden.
import { distance } from "../base/text.js";
import { isKind, kindOf } from "../screen/kinds.js";
import { allNamesOf } from "../screen/names.js";
import { everyThing, isAppsOwn } from "../screen/parts.js";
import { isOffered, modalOver } from "../screen/reach.js";
import { DIRECT, LOOSE } from "../screen/readings.js";
import { isWidget } from "../screen/roles.js";
import { stateOf } from "../screen/states.js";
import { textsOf } from "../screen/texts.js";
import { isVisible } from "../screen/visibility.js";
import { allControls } from "../ui5/runtime.js";
import { isDom, isInside, stableIdOf } from "../ui5/tree.js";
import { criterion } from "./matchers.js";
import { asGherkin, phraseOf, singledOut } from "./phrase.js";
import { Query } from "./query.js";
import { describe } from "./suggest.js";

const NEAR = 0.4;
const OTHER_KIND = 0.15;
const ELSEWHERE = 0.2;
const MOST_TRIED = 8;
const MOST_LISTED = 6;
const MOST_TEXTS = 400;
const LONGEST_NAME = 60;

/**
 * Either new words for the step's own phrase, or a `whole` one that needs none of the step's places.
 * @typedef {{name?: string, kind?: string, index?: number, whole?: string, usable: boolean}} Mend
 */

/**
 * Two swapped letters are one slip.
 * @param {string} one
 * @param {string} other
 */
function slipDistance(one, other) {
  const lettersOf = (/** @type {string} */ text) => [...text.toLowerCase()].sort().join("");
  const swapped = one.length === other.length && lettersOf(one) === lettersOf(other);
  return distance(one, other) / (swapped ? 2 : 1);
}

/** @returns {Subject[]} */
function offered() {
  const things = everyThing().filter(
    (each) => (isAppsOwn(each) || isWidget(each)) && isVisible(each),
  );
  return [...allControls().filter(isOffered), ...things];
}

/** @param {Subject} subject */
function isUsable(subject) {
  return !modalOver(subject) && stateOf(subject, "enabled") !== false;
}

/**
 * @param {Query} query
 * @param {Subject} subject
 */
function isInPlace({ selector: { criteria, scope } }, subject) {
  return (
    (!scope || isInside(subject, scope.containers())) &&
    criteria.every((each) => !/^(view|component)$/.test(each.name) || each(subject, DIRECT))
  );
}

/**
 * @param {Query} query
 * @param {Subject} subject
 * @returns {boolean} whether it meets what the step's verb demands, such as being a table
 */
function suitsVerb({ selector: { criteria } }, subject) {
  const ownKind = criteria.find(({ name }) => name === "kind");
  return criteria
    .filter((each) => each !== ownKind && !/^(view|component|name|text)$/.test(each.name))
    .every((each) => each(subject, LOOSE));
}

/**
 * @param {Query} query
 * @param {string} name
 * @param {string} [kind]
 */
function reworded({ selector }, name, kind) {
  const ownKind = selector.criteria.find((each) => each.name === "kind");
  const criteria = selector.criteria.map((each) => {
    if (each === ownKind) {
      return criterion("kind", kind);
    }
    return /^(name|text)$/.test(each.name) ? criterion(each.name, name) : each;
  });
  return new Query({ ...selector, criteria });
}

/**
 * @param {Query} query
 * @param {Subject} subject
 * @param {string} name
 * @returns {Mend[]}
 */
function renamed(query, subject, name) {
  if (!query.kind) {
    return reworded(query, name).matches().length ? [{ name, usable: true }] : [];
  }
  const kind = isKind(subject, query.kind, LOOSE) ? query.kind : kindOf(subject);
  const found = reworded(query, name, kind).contenders(false);
  if (found.length === 1) {
    return [{ name, kind, usable: isUsable(found[0]) }];
  }
  const phrase = singledOut(subject, [{ name, kind }]);
  return phrase ? [{ whole: asGherkin(phrase), kind, usable: isUsable(subject) }] : [];
}

/**
 * @param {Query} query
 * @returns {Mend[]}
 */
function nearMisses(query) {
  const namesFor = (/** @type {Subject} */ subject) =>
    query.kind
      ? [...allNamesOf(subject), isDom(subject) ? "" : stableIdOf(subject)]
      : textsOf(subject);
  return offered()
    .flatMap((subject) =>
      namesFor(subject)
        .filter(Boolean)
        .map((name) => ({
          subject,
          name: `${name}`,
          score: slipDistance(`${name}`, `${query.wanted}`),
        }))
        .sort((a, b) => a.score - b.score)
        .slice(0, 1),
    )
    .filter(({ subject, score }) => score <= NEAR && suitsVerb(query, subject))
    .map(({ subject, name, score }) => ({
      subject,
      name,
      score:
        score +
        (isKind(subject, query.kind ?? "control", LOOSE) ? 0 : OTHER_KIND) +
        (isInPlace(query, subject) ? 0 : ELSEWHERE),
    }))
    .sort((a, b) => a.score - b.score)
    .slice(0, MOST_TRIED)
    .filter(({ score }, _, [best]) => score <= best.score + OTHER_KIND)
    .filter(({ subject }, index) => index === 0 || isKind(subject, query.kind ?? "control", LOOSE))
    .flatMap(({ subject, name }) => renamed(query, subject, name));
}

/**
 * @param {Subject} subject
 * @param {string} kind
 * @returns {Phrase | undefined} by what a person sees, if that will do
 */
function seenPhrase(subject, kind) {
  const names = allNamesOf(subject).filter((name) => name.length <= LONGEST_NAME);
  const seen = singledOut(
    subject,
    names.slice(0, 3).map((name) => ({ name, kind })),
  );
  return seen && seen.index === undefined ? seen : (phraseOf(subject) ?? seen);
}

/**
 * @param {Query} query
 * @param {Subject} subject one of several matches
 * @returns {Mend[]}
 */
function singled(query, subject) {
  const { wanted: name, kind = "control" } = query;
  const usable = isUsable(subject);
  const phrase =
    typeof name === "string" ? singledOut(subject, [{ name, kind }]) : seenPhrase(subject, kind);
  const shown = [...query.shown()];
  const canCount = shown.includes(subject) && !shown.some(modalOver);
  if (canCount && (!phrase || phrase.index !== undefined)) {
    return [{ index: shown.indexOf(subject), usable }];
  }
  const whole = phrase ?? phraseOf(subject);
  return whole ? [{ whole: asGherkin(whole), usable }] : [];
}

/**
 * @param {Query} query
 * @returns {Mend[]} the best first
 */
export function mendsOf(query) {
  const contenders = query.kind ? query.contenders(false) : [];
  if (contenders.length > 1) {
    return contenders.slice(0, MOST_LISTED).flatMap((subject) => singled(query, subject));
  }
  if (query.inScope().some(isOffered)) {
    return query.kind && !contenders.length ? [{ index: -1, usable: true }] : [];
  }
  return typeof query.wanted === "string" && !query.selector.source ? nearMisses(query) : [];
}

/**
 * @param {Query} query
 * @returns {object[]} a few things of the kind that it asks for, which a person could reach
 */
export function withinReach(query) {
  const { kind = "control" } = query;
  if (kind === "control") {
    return [];
  }
  const ofKind = offered().filter((each) => isKind(each, kind) && !modalOver(each));
  const inPlace = ofKind.filter((each) => isInPlace(query, each));
  return (inPlace.length ? inPlace : ofKind)
    .slice(0, 2 * MOST_LISTED)
    .flatMap((subject) => {
      const phrase = seenPhrase(subject, kind);
      return phrase ? [{ subject, phrase }] : [];
    })
    .slice(0, MOST_LISTED)
    .map(({ subject, phrase }) => ({ ...describe(subject), gherkin: asGherkin(phrase) }));
}

/**
 * @param {Subject[]} holders
 * @returns {string[]} what they show, such as the texts of a table's rows
 */
export function textsInside(holders) {
  const containers = new Set(holders);
  const inside = offered().filter((each) => isInside(each, containers));
  return [...new Set(inside.flatMap((each) => textsOf(each)))].slice(0, MOST_TEXTS);
}
