// Lets time pass at once: the timers that fall due run in their order, each at its own date.
import { NativePromise, nativeSetTimeout, nextTask, now } from "../base/native.js";
import { noteActivity, openTasks, requestCount } from "../idle/activity.js";
import { heldAmong } from "../idle/held.js";
import { isIgnored } from "../idle/idle.js";
import { LONGEST_HOP } from "../idle/timers.js";
import { HOUSEKEEPING_INTERVAL } from "../ui5/runtime.js";
import { alarms, rearm, ring } from "./alarms.js";
import { dateOffset, setDateOffset } from "./date.js";
/** @import { Alarm } from "./alarms.js" */

// A day has too many rounds of a poll. Beyond these, a timer runs once more, at the end.
const MOST_ROUNDS = 5000;
const MOST_ROUNDS_WITH_REQUESTS = 20;
// These show whether a timer sends requests. If not, its later rounds need no pause between them.
const WATCHED_ROUNDS = 3;
const MOST_HOPS = 30;

/** @type {{request?: string} | undefined} */
let passing;

/** Mere changes of turn, and UI5's check for changed sizes, keep to real time. */
function movable() {
  return [...alarms.values()]
    .filter(({ task, period }) => (period ?? task.delay ?? 0) > LONGEST_HOP)
    .filter(({ task }) => !(task.housekeeping && task.delay === HOUSEKEEPING_INTERVAL))
    .sort((a, b) => a.due - b.due);
}

/** @param {Alarm} alarm */
const keyOf = ({ id, task, period }) => (period ? id : task.key);

/** @param {number} millis */
function skip(millis) {
  setDateOffset(dateOffset() + millis);
  movable().forEach((alarm) => (alarm.due -= millis));
}

/**
 * Waits for what a timer has set off, since that may set the next timer.
 * @param {number} since
 * @param {RegExp[]} ignored
 */
async function settle(since, ignored) {
  for (let hops = 0; hops < MOST_HOPS;) {
    await new NativePromise((resolve) => nextTask(() => resolve(undefined)));
    const open = [...openTasks].filter((task) => task.since >= since && !task.over?.());
    const requests = open.filter((task) => task.kind === "request");
    const held = heldAmong(requests, since);
    const awaited = requests.find((task) => !held.has(task) && !isIgnored(task, ignored));
    passing = { request: awaited?.url };
    if (!awaited && !open.some((task) => task.kind === "timer" && task.hop)) {
      break;
    }
    hops += awaited ? 0 : 1;
    await new NativePromise((resolve) => nativeSetTimeout(resolve, awaited ? 5 : 0));
  }
}

/**
 * @param {number} target the offset at the end
 * @param {RegExp[]} ignored
 */
async function pass(target, ignored) {
  /** @type {Map<unknown, {rounds: number, requests: number}>} */
  const tallies = new Map();
  const tallyOf = (/** @type {Alarm} */ alarm) =>
    tallies.get(keyOf(alarm)) ?? { rounds: 0, requests: 0 };
  const mayRun = (/** @type {Alarm} */ alarm) =>
    tallyOf(alarm).rounds < MOST_ROUNDS && tallyOf(alarm).requests < MOST_ROUNDS_WITH_REQUESTS;
  for (;;) {
    const next = movable().find(mayRun);
    const gap = next ? Math.max(0, next.due - now()) : Infinity;
    if (!next || dateOffset() + gap >= target) {
      break;
    }
    const { rounds, requests } = tallyOf(next);
    const since = now();
    const sent = requestCount();
    skip(gap);
    ring(next);
    await undefined;
    const quiet =
      rounds >= WATCHED_ROUNDS &&
      !requests &&
      movable().some((alarm) => keyOf(alarm) === keyOf(next)) &&
      requestCount() === sent;
    if (!quiet) {
      await settle(since, ignored);
    }
    const requested = requestCount() > sent;
    tallies.set(keyOf(next), { rounds: rounds + 1, requests: requests + Number(requested) });
  }
  skip(target - dateOffset());
  setDateOffset(target);
  for (const alarm of movable()) {
    const since = now();
    if (alarms.has(alarm.id) && alarm.due <= since) {
      ring(alarm);
      await settle(since, ignored);
    }
  }
  movable().forEach(rearm);
}

/**
 * Moves the clock here and in the frames of this origin. It may be asked again, also in a new
 * document, which starts at the target.
 * @param {number} from the offset from which time passes
 * @param {number} target
 * @param {RegExp[]} ignored
 * @returns {{request?: string} | undefined} what it is still waiting for, and nothing at the end
 */
export function moveClock(from, target, ignored) {
  if (!passing && dateOffset() !== target) {
    setDateOffset(from);
    if (from < target) {
      passing = {};
      pass(target, ignored).finally(() => {
        passing = undefined;
        noteActivity();
      });
    }
  }
  const inFrames = [...document.querySelectorAll("iframe, frame")]
    .map((/** @type {any} */ frame) => frame.contentDocument?.defaultView)
    .filter((frame) => frame && frame.location.protocol !== "about:")
    .map((frame) => frame.__opa4j?.moveClock(from, target, ignored));
  return [passing, ...inFrames].find(Boolean);
}
