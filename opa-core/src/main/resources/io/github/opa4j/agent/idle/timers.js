import { nativeSetTimeout, now, page, wrap } from "../base/native.js";
import { alarms, forgetAlarm, noteAlarm, noteTick, ring } from "../clock/alarms.js";
import { isClickUnderWay } from "../input/gesture.js";
import { HOUSEKEEPING_INTERVAL, isHousekeeping } from "../ui5/runtime.js";
import { closeTask, currentCause, newTask, noteActivity, openTask, resume } from "./activity.js";

const LONGEST_AWAITED_TIMER = 1000;
const LONGEST_AWAITED_START = 10_000;
export const LONGEST_HOP = 10;
const LONGEST_AWAITED_FRAME_CHAIN = 1000;

/** @type {Map<number, Task>} */
const timerTasks = new Map();
/** @type {Map<number, Task>} */
const frameTasks = new Map();

/** @param {Function} callback */
function sourceOf(callback) {
  const source = Function.prototype.toString.call(callback).slice(0, 300);
  return source.includes("[native code]") ? callback.name : source;
}

/**
 * @param {Function} callback
 * @param {number} delay
 */
function timerTask(callback, delay) {
  const source = sourceOf(callback);
  const key = `timer ${delay} ${source}`;
  const details = { delay, source, hop: delay <= LONGEST_HOP };
  const cause = currentCause();
  const housekeeping = cause?.housekeeping && cause.key === key;
  if (housekeeping || (!details.hop && isHousekeeping(callback, delay))) {
    return newTask("timer", key, { ...details, housekeeping: true });
  }
  return (delay > LONGEST_AWAITED_TIMER ? newTask : openTask)("timer", key, details);
}

/** @returns {Reason | undefined} a long timer from the page's start, which may yet bring the app */
export function pendingStartTimer() {
  const timer = [...timerTasks.values()].find(
    ({ since, delay = 0, background }) => !background && since + delay < LONGEST_AWAITED_START,
  );
  return timer && { kind: "timer", delay: timer.delay, source: timer.source };
}

/** @param {Task} task */
function isSizeCheck(task) {
  return task.housekeeping && task.delay === HOUSEKEEPING_INTERVAL;
}

/** Brings UI5's next check for changed sizes forward. Some controls show their parts only then. */
export function checkSizesNow() {
  [...alarms.values()].filter((alarm) => isSizeCheck(alarm.task)).forEach(ring);
}

/**
 * Schedules a callback so that its task is open until it has run.
 * @param {Map<number, Task>} tasks
 * @param {Task} task
 * @param {Function} callback
 * @param {(tracked: Function) => number} schedule
 */
function track(tasks, task, callback, schedule) {
  const id = schedule(function run(/** @type {any[]} */ ...args) {
    // UI5's check for changed sizes can move a popover from under the mouse button.
    if (isSizeCheck(task) && isClickUnderWay()) {
      return nativeSetTimeout(() => tasks.has(id) && run(...args), LONGEST_HOP);
    }
    tasks.delete(id);
    resume(task);
    try {
      return callback.apply(window, args);
    } finally {
      closeTask(task);
      noteActivity();
    }
  });
  tasks.set(id, task);
  return id;
}

/** @param {Map<number, Task>} tasks */
function cancelling(tasks) {
  return (/** @type {Function} */ cancel) => (/** @type {number} */ id) => {
    closeTask(tasks.get(id));
    tasks.delete(id);
    return cancel.call(window, id);
  };
}

export function watchTimers() {
  wrap(page, "setTimeout", (schedule) => (callback, delay, ...args) => {
    if (typeof callback !== "function") {
      return schedule.call(window, callback, delay, ...args);
    }
    const task = timerTask(callback, Math.max(0, Number(delay) || 0));
    noteActivity();
    return track(timerTasks, task, callback, (run) => {
      const due = () => {
        forgetAlarm(id);
        run(...args);
      };
      const id = schedule.call(window, due, delay);
      noteAlarm(id, task, due);
      return id;
    });
  });
  wrap(page, "setInterval", (schedule) => (callback, delay, ...args) => {
    if (typeof callback !== "function") {
      return schedule.call(window, callback, delay, ...args);
    }
    const task = newTask("interval", "interval", { background: true, lineage: new Map() });
    const tick = () => {
      noteTick(id);
      resume(task);
      callback.apply(window, args);
    };
    const id = schedule.call(window, tick, delay);
    noteAlarm(id, task, tick, Math.max(1, Number(delay) || 0));
    return id;
  });
  wrap(page, "requestAnimationFrame", (schedule) => (callback) => {
    const cause = currentCause();
    const since = cause?.kind === "frame" ? cause.since : now();
    const background = now() - since > LONGEST_AWAITED_FRAME_CHAIN;
    const task = openTask("frame", "frame", { since, background, hop: true });
    return track(frameTasks, task, callback, (run) => schedule.call(window, run));
  });
  for (const name of ["clearTimeout", "clearInterval"]) {
    wrap(page, name, cancelling(timerTasks));
    wrap(page, name, (cancel) => (id) => {
      forgetAlarm(Number(id));
      return cancel(id);
    });
  }
  wrap(page, "cancelAnimationFrame", cancelling(frameTasks));
}
