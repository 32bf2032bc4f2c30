// The words for something in a step that is to last: by its row if it has one, and else by its phrase.
import { isKind, kindOf } from "../screen/kinds.js";
import { rowAround, subjectsAround } from "../screen/around.js";
import { isOffered, modalOver } from "../screen/reach.js";
import { mainText } from "../screen/texts.js";
import {
  ancestorsOf,
  domOf,
  idOf,
  isDom,
  isPrivatePart,
  stableIdOf,
  templateIdOf,
} from "../ui5/tree.js";
import { criterion } from "./matchers.js";
import { UNQUOTABLE, asGherkin, plainPhrases, singledOut } from "./phrase.js";
import { Query } from "./query.js";

/** What UI5's `uid()` makes is another ID on each start. */
const RANDOM_ID = /\bid[-_]\d{10,}/;
const MOST_TRIED = 4;

/** @typedef {(name: string) => boolean} NameTest */

/**
 * The ID that a control gives its own part, such as `search-btn`, can change with that control's code.
 * @param {Subject} subject
 * @returns {string | undefined} its ID, if it is such a one
 */
function borrowedIdOf(subject) {
  const id = isDom(subject) ? idOf(subject) : templateIdOf(subject);
  const isDerived = ancestorsOf(subject)
    .flatMap((owner) => [owner.getId(), templateIdOf(owner)])
    .some((stem) => id.startsWith(`${stem}-`) && !id.slice(stem.length).includes("--"));
  const parent = isDom(subject) ? undefined : subject.getParent();
  const isPrivate =
    parent && isPrivatePart(subject, parent) && !id.startsWith(`${parent.getId()}--`);
  return isDerived || isPrivate ? id.split(/-{2,}/).pop() : undefined;
}

/**
 * @param {Subject} subject
 * @param {NameTest} accepts
 * @returns {Phrase[]} the best first
 */
function phrasesOf(subject, accepts) {
  const phrases = [...plainPhrases(subject)].filter(
    ({ name }) => !UNQUOTABLE.test(name) && !RANDOM_ID.test(name) && accepts(name),
  );
  if (/^(button|link)$/.test(kindOf(subject))) {
    // What it says comes before a label, which may be one for screen readers alone.
    const own = [isDom(subject) ? idOf(subject) : stableIdOf(subject), mainText(subject)];
    phrases.sort((a, b) => Number(own.includes(b.name)) - Number(own.includes(a.name)));
  }
  const id = borrowedIdOf(subject);
  return phrases.sort((a, b) => Number(a.name === id) - Number(b.name === id));
}

/**
 * @param {Subject} subject
 * @param {NameTest} accepts
 * @param {Subject} [holder]
 * @returns {string | undefined} what finds it inside the holder, if need be by kind and position alone
 */
function wordsInside(subject, accepts, holder) {
  const scope = holder && new Query({ criteria: [], source: /** @type {any} */ (() => holder) });
  const kind = kindOf(subject);
  const nameless = kind === "control" || kind === "page" ? [] : [{ kind, name: "" }];
  const tried = [...phrasesOf(subject, accepts).slice(0, MOST_TRIED), ...nameless].map((phrase) => {
    const named = phrase.name ? [criterion("name", phrase.name)] : [];
    const criteria = [criterion("kind", phrase.kind), ...named];
    return { phrase, query: new Query({ criteria, scope, byText: Boolean(phrase.name) }) };
  });
  const worded = (/** @type {Phrase} */ phrase) => asGherkin(phrase).replace(' "" ', " ");
  for (const { phrase, query } of tried) {
    const found = query.contenders(false);
    if (found.length === 1 && found[0] === subject) {
      return worded(phrase);
    }
  }
  for (const { phrase, query } of tried) {
    const shown = query.matches();
    if (shown.includes(subject) && !shown.some(modalOver)) {
      return worded({ ...phrase, index: shown.indexOf(subject) });
    }
  }
  return undefined;
}

/**
 * @param {Subject} subject
 * @param {NameTest} accepts
 * @returns {string | undefined}
 */
function namedWords(subject, accepts) {
  /** @type {(phrase?: Phrase) => boolean} */
  const lasts = (phrase) => !phrase || (!RANDOM_ID.test(phrase.name) && lasts(phrase.place));
  const phrase = singledOut(subject, phrasesOf(subject, accepts).slice(0, MOST_TRIED));
  return phrase && lasts(phrase) ? asGherkin(phrase) : undefined;
}

/**
 * @param {Subject} subject
 * @param {NameTest} accepts
 * @returns {string | undefined} the words for it in the nearest thing around it that has a name
 */
function namelessWords(subject, accepts) {
  const alone = wordsInside(subject, accepts);
  if (alone && !/^the (first|\d)/.test(alone)) {
    return alone;
  }
  for (const holder of subjectsAround(domOf(subject)).filter((each) => each !== subject)) {
    const place =
      !isDom(holder) &&
      (namedWords(holder, accepts) ?? (isKind(holder, "dialog") && wordsInside(holder, accepts)));
    const inside = place && wordsInside(subject, accepts, holder);
    if (inside) {
      return `${inside} in ${place}`;
    }
  }
  return alone;
}

/**
 * @param {Subject} subject
 * @param {NameTest} [accepts] which names may be used
 * @returns {string | undefined} such as `the "Read" button in the row "Milk" in the "stock" table`
 */
export function stepWordsFor(subject, accepts = () => true) {
  if (!isOffered(subject)) {
    return undefined;
  }
  const around = rowAround(domOf(subject));
  const row = around?.words((text) => !UNQUOTABLE.test(text) && accepts(text));
  if (!around || around.table === subject) {
    return namedWords(subject, accepts) ?? namelessWords(subject, accepts);
  }
  const table = stepWordsFor(around.table, accepts);
  const inside = around.row === subject ? "" : wordsInside(subject, accepts, around.row);
  // A list of plain links is no table to a person.
  const isMarkup = isDom(around.row) && inside;
  const plain = isMarkup && inside.includes(`${row}`.slice(8)) && namedWords(subject, accepts);
  if (plain && !/^the (first|\d)/.test(plain)) {
    return plain;
  }
  return table && inside !== undefined
    ? [inside, row, table].filter(Boolean).join(" in ")
    : namedWords(subject, accepts);
}
