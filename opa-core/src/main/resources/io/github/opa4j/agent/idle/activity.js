// What the page has under way, and which of it is polling that will never end.
import { nextTask, now } from "../base/native.js";

const POLLS_TO_RECOGNISE = 3;
// UI5 chains zero-delay timers while it works, so these need far more repeats to be polling.
const HOPS_TO_RECOGNISE = 30;
const REMEMBERED_KEYS = 500;

/** @type {Set<Task>} */
export const openTasks = new Set();
/** @type {Set<() => void>} */
export const activityListeners = new Set();
/** How often background work has started each kind of task. @type {Map<string, number>} */
const backgroundStarts = new Map();
/** The task whose callback, or a promise that it settled, is running now. @type {Task | null} */
let runningTask = null;
let requests = 0;

export function noteActivity() {
  activityListeners.forEach((listener) => listener());
}

/** @returns {Task | null} */
export function currentCause() {
  for (const task of openTasks) {
    // The page's own handler can see a response before the agent's does.
    if (task.answered?.()) {
      return task;
    }
  }
  return runningTask;
}

/**
 * Makes the task the cause of whatever the page starts in this turn of the event loop.
 * @param {Task} task
 */
export function resume(task) {
  runningTask = task;
  nextTask(() => {
    if (runningTask === task) {
      runningTask = null;
    }
  });
}

/**
 * Creates a task without opening it.
 * @param {string} kind
 * @param {string} key the same for each round of a poll
 * @param {Partial<Task>} [more]
 * @returns {Task}
 */
export function newTask(kind, key, more = {}) {
  const cause = currentCause();
  const lineage = new Map(cause && cause.lineage.size < REMEMBERED_KEYS ? cause.lineage : []);
  const repeats = lineage.get(key) ?? 0;
  lineage.set(key, repeats + 1);
  const fromBackground = Boolean(cause && (cause.background || cause.fromBackground));
  const echoes = fromBackground ? countBackgroundStart(key) : 0;
  const polling =
    repeats >= (more.hop ? HOPS_TO_RECOGNISE : POLLS_TO_RECOGNISE) ||
    (!more.hop && echoes > POLLS_TO_RECOGNISE);
  return { kind, key, lineage, fromBackground, background: polling, since: now(), ...more };
}

/** @param {string} key */
function countBackgroundStart(key) {
  if (backgroundStarts.size > REMEMBERED_KEYS) {
    backgroundStarts.clear();
  }
  const count = (backgroundStarts.get(key) ?? 0) + 1;
  backgroundStarts.set(key, count);
  return count;
}

/**
 * @param {string} kind
 * @param {string} key
 * @param {Partial<Task>} [more]
 */
export function openTask(kind, key, more) {
  const task = newTask(kind, key, more);
  openTasks.add(task);
  requests += kind === "request" ? 1 : 0;
  return task;
}

/** @returns {number} how many the page has sent so far */
export function requestCount() {
  return requests;
}

/** @param {Task | undefined} task */
export function closeTask(task) {
  if (task && openTasks.delete(task)) {
    noteActivity();
  }
}

export function watchInput() {
  for (const type of ["pointerdown", "pointerup", "click", "keydown", "keyup", "input", "wheel"]) {
    // What follows from input is never the next round of a poll.
    window.addEventListener(type, () => (runningTask = null), { capture: true, passive: true });
  }
}
