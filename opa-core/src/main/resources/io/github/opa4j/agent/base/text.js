// How texts are compared. Java's Normaliser must agree with `normalise`, and a test holds it to that.

const UNSEEN_CHARACTERS = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
const PLAIN_WORDS = /^[!-~]{1,40}(?: [!-~]{1,40}){0,20}$/;
const LONGEST_COMPARED = 80;

/** @param {unknown} text */
export function normalise(text) {
  const given = String(text ?? "");
  return !given || PLAIN_WORDS.test(given)
    ? given
    : given.replace(UNSEEN_CHARACTERS, "").replace(/\s+/g, " ").trim();
}

/** One text is compared with thousands. */
let lastWanted = { given: "", normal: "", words: [""] };

/** @param {string} given */
function prepared(given) {
  if (lastWanted.given !== given) {
    const normal = normalise(given);
    lastWanted = { given, normal, words: normal.toUpperCase().split(" ") };
  }
  return lastWanted;
}

/**
 * @param {string} text
 * @param {Wanted} wanted
 */
export function isText(text, wanted) {
  return typeof wanted === "string" ? text === prepared(wanted).normal : wanted.test(text);
}

/**
 * @param {string[]} texts
 * @param {Wanted} wanted
 */
export function anyIs(texts, wanted) {
  return texts.some((text) => isText(text, wanted));
}

/**
 * A cheap test that spares the layout queries for what cannot show a text, in whatever case.
 * @param {string} content
 * @param {Wanted} [wanted]
 */
export function mayShow(content, wanted) {
  if (typeof wanted !== "string") {
    return true;
  }
  const upper = content.replace(UNSEEN_CHARACTERS, "").toUpperCase();
  return prepared(wanted).words.every((word) => upper.includes(word));
}

/**
 * @param {string} text
 * @returns {string[]} the text, and what is left without the colon, star or count at its end
 */
export function asCaption(text) {
  const bare = text.replace(/\s*[:*]+\s*\*?$/, "").replace(/ \([\d., /]+\)$/, "");
  return [...new Set([text, bare])].filter(Boolean);
}

/**
 * @param {unknown} one
 * @param {unknown} other
 * @returns {number} from 0 for the same text to 1 for nothing in common
 */
export function distance(one, other) {
  const [a, b] = [one, other].map((each) => String(each).toLowerCase().slice(0, LONGEST_COMPARED));
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  const edits = row[b.length] / Math.max(a.length, b.length, 1);
  return a.length > 2 && b.length > 2 && (a.includes(b) || b.includes(a)) ? edits / 2 : edits;
}
