// Looks at the page each time it has changed, until there is something to tell Java.
import { inOneLook } from "../base/memo.js";
import {
  NativePromise,
  nativeClearTimeout,
  nativeSetTimeout,
  nextTask,
  now,
} from "../base/native.js";
import { Problem, takeDoubts } from "../base/problem.js";
import { activityListeners } from "../idle/activity.js";
import { checkSizesNow } from "../idle/timers.js";
import { takeEntries } from "../page/journal.js";
import { isLeaving } from "../page/lifecycle.js";
import { lostModule } from "../page/lost-module.js";
import { plain } from "../ui5/data.js";
import { look, plainProblem, requireIdle } from "./look.js";
import { revive } from "./revive.js";

// For the changes that announce nothing, such as a model filled from a web socket.
const LOOK_AGAIN_AFTER = 25;
// A page that never rests must keep most of its time for itself.
const REST_PER_MILLISECOND_LOOKED = 3;

/** @param {number} longest */
function nextActivity(longest) {
  return new NativePromise((resolve) => {
    const wake = () => {
      activityListeners.delete(wake);
      nativeClearTimeout(timer);
      nextTask(() => resolve(undefined));
    };
    const timer = nativeSetTimeout(wake, longest);
    activityListeners.add(wake);
  });
}

function frameDepth() {
  let depth = 0;
  for (let each = /** @type {Window} */ (window); each !== each.parent; each = each.parent) {
    depth++;
  }
  return depth;
}

/**
 * @param {Call} call
 * @param {Code} code
 * @param {Record<string, number>} waited gets the milliseconds spent on each kind of cause
 * @returns {Promise<Record<string, any>>}
 */
async function waitFor(call, code, waited) {
  const start = now();
  const ignored = revive(call.ignored, code);
  /** The last thing seen on an idle page says more than a moment of being busy. @type {any} */
  let seen;
  for (;;) {
    const before = now();
    let looking = 0;
    let busy;
    if (isLeaving() && !call.anyDocument) {
      await nextActivity(LOOK_AGAIN_AFTER);
      return { again: true };
    }
    try {
      if (call.idle) {
        // Work handed on through a message is idle for a moment, so idle must hold twice.
        requireIdle(call, ignored, start);
        if (call.doubtsAbsence) {
          checkSizesNow();
        }
        await new NativePromise((resolve) => nextTask(() => resolve(undefined)));
      }
      const holding = requireIdle(call, ignored, start);
      looking = now();
      takeDoubts();
      const { value, ...about } = inOneLook(() => look(call, code, holding));
      const json = JSON.stringify(plain(typeof value?.then === "function" ? await value : value));
      seen = { ...about, json, doubts: takeDoubts().map(plainProblem) };
      if (seen.json !== call.unlike) {
        return seen;
      }
    } catch (error) {
      if (error instanceof Problem && error.kind === "busy") {
        busy = error;
      } else if (
        (error instanceof Problem && error.hopeless) ||
        (call.runsOnce && !(error instanceof Problem))
      ) {
        return { problem: { ...plainProblem(error), hopeless: true } };
      } else {
        seen = { error };
      }
    }
    const lost = !busy && lostModule(now() - start);
    if (lost) {
      return { problem: plainProblem(lost) };
    }
    if (now() - start >= call.timeout) {
      const error = seen ? seen.error : busy;
      return { ...(error ? { problem: plainProblem(error) } : seen), busy: busy?.details.reasons };
    }
    const rest = looking ? (now() - looking) * REST_PER_MILLISECOND_LOOKED : 0;
    if (rest > LOOK_AGAIN_AFTER) {
      await new NativePromise((resolve) => nativeSetTimeout(resolve, Math.min(rest, 250)));
    }
    await nextActivity(LOOK_AGAIN_AFTER);
    const what = busy ? busy.details.reasons[0].kind : "condition";
    waited[what] = (waited[what] ?? 0) + now() - before;
  }
}

/**
 * @param {string} json a call from Java
 * @param {Code} code
 * @returns {Promise<string>}
 */
export async function answer(json, code) {
  /** @type {Call} */
  const call = JSON.parse(json);
  if (call.depth !== frameDepth()) {
    return JSON.stringify({ wrongFrame: true });
  }
  if (!call.modules.every(code.has)) {
    return JSON.stringify({ lacksModules: true });
  }
  /** @type {Record<string, number>} */
  const waited = {};
  const result = await waitFor(call, code, waited).catch((error) => ({
    problem: { ...plainProblem(error), hopeless: true },
  }));
  return JSON.stringify({ ...result, waited, origin: location.origin, journal: takeEntries() });
}
