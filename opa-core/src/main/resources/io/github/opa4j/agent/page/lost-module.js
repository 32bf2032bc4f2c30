// A module of a library that the last action has needed and not got. What the action should have
// brought will then never come.
import { now } from "../base/native.js";
import { Problem } from "../base/problem.js";
import { alarms } from "../clock/alarms.js";
import { openTasks } from "../idle/activity.js";
import { mayGetMessages } from "../idle/channels.js";
import { isActivityDetection } from "../ui5/runtime.js";

const OF_A_LIBRARY = /failed to load '[^']*(\/library\.js'|' from \S*resources\/).*/;
// A shorter wait is a look, whose caller may have another way.
const SHORTEST_WAIT = 1000;
const FURTHEST_TIMER = 60_000;

/** @type {string | undefined} */
let lost;

/** @param {unknown} error one that the app has not handled */
export function noteLostModule(error) {
  const found = error instanceof Error && OF_A_LIBRARY.exec(error.message);
  if (found) {
    lost = found[0];
    for (const type of ["pointerdown", "keydown", "hashchange"]) {
      window.addEventListener(type, forget, { capture: true, once: true });
    }
  }
}

function forget() {
  lost = undefined;
}

/**
 * @param {number} waited milliseconds
 * @returns {Problem | undefined} why waiting is in vain, unless a timer, request or message may yet help
 */
export function lostModule(waited) {
  const mayHelp = () =>
    openTasks.size > 0 ||
    mayGetMessages() ||
    [...alarms.values()].some(
      ({ task, due }) =>
        !task.housekeeping && !isActivityDetection(task) && due < now() + FURTHEST_TIMER,
    );
  return lost && waited > SHORTEST_WAIT && !mayHelp()
    ? new Problem("moduleFailed", { text: lost }, true)
    : undefined;
}
