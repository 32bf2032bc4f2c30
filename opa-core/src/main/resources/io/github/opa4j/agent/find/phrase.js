// How a step would name something. Each phrase is tried on the page, so it finds just that thing.
import { once } from "../base/memo.js";
import { isKind, kindOf } from "../screen/kinds.js";
import { labelTexts, labelsOf, looseLabelTexts } from "../screen/labels.js";
import { allNamesOf, namesOf } from "../screen/names.js";
import { everyThing, isAppsOwn } from "../screen/parts.js";
import { isOffered, modalOver } from "../screen/reach.js";
import { DIRECT, IN_CONTEXT } from "../screen/readings.js";
import { isVisible } from "../screen/visibility.js";
import { allControls } from "../ui5/runtime.js";
import {
  ancestorsOf,
  idOf,
  isA,
  isDom,
  stableIdOf,
  templateIdOf,
  viewNameOf,
  viewsOf,
} from "../ui5/tree.js";
import { criterion } from "./matchers.js";
import { Query } from "./query.js";

const LONGEST_NAME = 60;
// A step cannot quote a backslash, and would take these braces for a placeholder.
export const UNQUOTABLE = /\\|\{[\w@.]+>|[\ue000-\uf8ff]/;

/**
 * @param {number} reading
 * @returns {Map<string, Subject[]>} all that might go by each name, so that a phrase is quick to try
 */
function namesakes(reading) {
  return once(`namesakes ${reading}`, () => {
    const index = new Map();
    for (const subject of [...allControls().filter(isOffered), ...everyThing().filter(isVisible)]) {
      const ids = [idOf(subject), isDom(subject) ? "" : templateIdOf(subject)].map((id) =>
        id.split(/-{2,}/).pop(),
      );
      const names =
        reading > DIRECT
          ? allNamesOf(subject)
          : [...namesOf(subject, DIRECT)].flatMap(([, each]) => each);
      for (const name of new Set([...ids, ...names])) {
        index
          .set(name, index.get(name) ?? [])
          .get(name)
          .push(subject);
      }
    }
    return index;
  });
}

/**
 * @param {Phrase} phrase
 * @returns {Query}
 */
function queryFor({ name, kind, view, place }) {
  return once(JSON.stringify(["phrase", name, kind, view, place]), () => {
    const criteria = [
      criterion("kind", kind),
      ...(view ? [criterion("view", view)] : []),
      criterion("name", name),
    ];
    return new Query(
      { criteria, scope: place && queryFor(place), byText: true },
      (reading) => namesakes(Math.min(reading, IN_CONTEXT)).get(name) ?? [],
    );
  });
}

/**
 * @param {Phrase} phrase
 * @param {Subject} subject
 */
function finds(phrase, subject) {
  const query = queryFor(phrase);
  const found = once(query, () => query.contenders(false));
  return found.length === 1 && found[0] === subject;
}

/**
 * @param {Subject} subject
 * @returns {Generator<Phrase>} its ID first, since that outlasts a translation
 */
export function* plainPhrases(subject) {
  const kind = kindOf(subject);
  const id = isDom(subject)
    ? isAppsOwn(subject) && idOf(subject).split("--").pop()
    : stableIdOf(subject);
  if (id && !id.startsWith("__")) {
    yield { name: id, kind };
  }
  const labels = [...labelsOf(subject).flatMap(labelTexts), ...looseLabelTexts(subject)].reverse();
  const labelled =
    kind === "text" || (kind === "control" && isKind(subject, "field")) ? "field" : kind;
  yield* labels.map((name) => ({ name, kind: labelled }));
  yield* allNamesOf(subject)
    .filter((name) => name.length <= LONGEST_NAME)
    .map((name) => ({ name, kind }));
}

/**
 * @param {Subject} subject
 * @returns {Array<Partial<Phrase>>} the places that it could be named in
 */
function placesOf(subject) {
  const views = viewsOf(subject)
    .slice(0, 1)
    .map((view) => ({ view: viewNameOf(view).split(".").pop() }));
  const holders = ancestorsOf(subject)
    .filter(
      (each) =>
        isA(each, "sap.ui.core.Control") &&
        !/^(control|text)$/.test(kindOf(each)) &&
        isVisible(each),
    )
    .flatMap((holder) => plainPhraseOf(holder) ?? []);
  return [...holders.map((place) => ({ place })), ...views];
}

/**
 * @param {Subject} subject
 * @returns {Phrase | undefined}
 */
function plainPhraseOf(subject) {
  for (const phrase of plainPhrases(subject)) {
    if (!UNQUOTABLE.test(phrase.name) && finds(phrase, subject)) {
      return phrase;
    }
  }
  return undefined;
}

/**
 * @param {Subject} subject
 * @param {Phrase[]} phrases
 * @returns {Phrase | undefined} one of them, with the place or position that singles the subject out
 */
export function singledOut(subject, phrases) {
  const usable = phrases.filter((phrase) => !UNQUOTABLE.test(phrase.name));
  const alone = usable.find((phrase) => finds(phrase, subject));
  const placed = () =>
    placesOf(subject)
      .flatMap((place) => usable.map((phrase) => ({ ...phrase, ...place })))
      .find((phrase) => finds(phrase, subject));
  const counted = () =>
    usable
      .map((phrase) => {
        const matches = [...queryFor(phrase).shown()];
        // An action does not count what is behind a dialog, and a check does.
        const agree = once(queryFor(phrase).shown(), () => !matches.some(modalOver));
        return { ...phrase, index: agree ? matches.indexOf(subject) : -1 };
      })
      .find(({ index }) => index >= 0);
  return alone ?? placed() ?? counted();
}

/**
 * @param {Subject} subject
 * @returns {Phrase | undefined} nothing if it has no name, or cannot be reached
 */
export function phraseOf(subject) {
  return isOffered(subject)
    ? (plainPhraseOf(subject) ?? singledOut(subject, [...plainPhrases(subject)].slice(0, 4)))
    : undefined;
}

/** @param {number} index */
export function ordinal(index) {
  const number = index + 1;
  const suffix = /1\d$/.test(`${number}`) ? "th" : (["th", "st", "nd", "rd"][number % 10] ?? "th");
  return index === 0 ? "first" : `${number}${suffix}`;
}

/**
 * @param {Phrase} phrase
 * @returns {string} such as `the 2nd "Add" button in the "Detail" view`
 */
export function asGherkin({ name, kind, index, view, place }) {
  const quoted = (/** @type {string} */ text) => `"${text.replaceAll('"', '\\"')}"`;
  const position = index === undefined ? "" : `${ordinal(index)} `;
  const where = view ? ` in the ${quoted(view)} view` : place ? ` in ${asGherkin(place)}` : "";
  return `the ${position}${quoted(name)} ${kind}${where}`;
}

/**
 * @param {Subject} subject
 * @returns {string | undefined}
 */
export function gherkinFor(subject) {
  const phrase = phraseOf(subject);
  return phrase && asGherkin(phrase);
}
