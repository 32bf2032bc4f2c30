// What Java has yet to learn. It names the first event that it lacks, so a lost answer loses nothing.
import { later, NativePromise, toJson } from "./native.js";

const LONGEST_WAIT = 1000;
// Unit tests end by the hundred, and one answer can carry them all.
const GATHERING = 40;

const visit = `${Math.random()}`;
/** @type {object[]} */
const events = [];
let received = 0;
let beats = 0;
let held = false;
/** @type {((delay: number) => void) | undefined} */
let answerIn;

/**
 * @param {string} kind
 * @param {object} [details]
 * @returns {() => boolean} whether Java has dealt with it
 */
export function tell(kind, details) {
  const count = events.push({ kind, ...details });
  answerIn?.(kind === "start" || kind === "result" ? GATHERING : 0);
  return () => received >= count;
}

/** Notes a sign of life that is no event. */
export function beat() {
  beats++;
}

/** @param {boolean} hold whether to keep all events back for the time being */
export function holdBack(hold) {
  held = hold;
  answerIn?.(0);
}

/** Forgets the events that were held back. */
export function retract() {
  events.length = received;
  holdBack(false);
}

/**
 * @param {string} lastVisit the document that the position counts in
 * @param {number} position
 * @param {() => object} state what goes with each answer
 * @returns {Promise<string>}
 */
export function take(lastVisit, position, state) {
  received = lastVisit === visit ? position : 0;
  const from = received;
  return new NativePromise((resolve) => {
    let answered = false;
    const answer = () => {
      if (!answered) {
        answered = true;
        resolve(toJson({ visit, beats, events: held ? [] : events.slice(from), ...state() }));
      }
    };
    answerIn = (delay) => held || later(answer, delay);
    later(answer, events.length > from && !held ? 0 : LONGEST_WAIT);
  });
}
