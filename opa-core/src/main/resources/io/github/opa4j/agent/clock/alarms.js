// When the page's timers are due, so that a test can bring them forward.
import { nativeClearTimeout, nativeSetTimeout, now } from "../base/native.js";

/**
 * @typedef {object} Alarm
 * @property {number} id the one that the page holds
 * @property {Task} task
 * @property {() => void} run
 * @property {number} due on the scale of `now()`
 * @property {number} [period] of an interval
 * @property {number} [standIn] the browser's timer that has taken the place of the first
 */

/** @type {Map<number, Alarm>} */
export const alarms = new Map();

/**
 * @param {number} id
 * @param {Task} task
 * @param {() => void} run
 * @param {number} [period]
 */
export function noteAlarm(id, task, run, period) {
  alarms.set(id, { id, task, run, period, due: now() + (period ?? task.delay ?? 0) });
}

/** @param {number} id of an interval that is about to run */
export function noteTick(id) {
  const alarm = alarms.get(id);
  if (alarm?.period) {
    alarm.due = now() + alarm.period;
    if (alarm.standIn) {
      rearm(alarm);
    }
  }
}

/** @param {number} id of a timer that has run or is cancelled */
export function forgetAlarm(id) {
  nativeClearTimeout(alarms.get(id)?.standIn);
  alarms.delete(id);
}

/** @param {Alarm} alarm one whose time has been changed */
export function rearm(alarm) {
  nativeClearTimeout(alarm.standIn ?? alarm.id);
  alarm.standIn = nativeSetTimeout(() => alarm.run(), alarm.due - now());
}

/** @param {Alarm} alarm */
export function ring(alarm) {
  // The browser must not run it as well.
  rearm(alarm);
  try {
    alarm.run();
  } catch (error) {
    reportError(error);
  }
}
