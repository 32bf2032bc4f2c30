// Asks opa4j's mock backend which requests the test is holding on purpose.
import { nativeFetch, now } from "../base/native.js";
import { noteActivity } from "./activity.js";

const ASK_AFTER = 100;
const ASK_EVERY = 40;
const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** @type {Map<string, {askedAt: number, asking: boolean, answerOf: number, paths: string[]}>} */
const backends = new Map();

/** @param {string} origin */
function ask(origin) {
  const backend = backends.get(origin) ?? { askedAt: 0, asking: false, answerOf: 0, paths: [] };
  backends.set(origin, backend);
  if (backend.asking || now() - backend.askedAt < ASK_EVERY) {
    return backend;
  }
  backend.asking = true;
  backend.askedAt = now();
  nativeFetch(`${origin}/__opa4j/held`, { cache: "no-store", redirect: "error" })
    .then((response) => response.json())
    .then((paths) => {
      if (Array.isArray(paths)) {
        Object.assign(backend, { asking: false, answerOf: backend.askedAt, paths });
        noteActivity();
      }
    })
    // Any other server stays "asking" for good, so it is asked only once.
    .catch(() => undefined);
  return backend;
}

/**
 * @param {Task[]} tasks
 * @param {number} stepStart an older answer may list a request that the test has since released
 * @returns {Set<Task>}
 */
export function heldAmong(tasks, stepStart) {
  const held = new Set();
  /** @type {Map<string, string[]>} */
  const unclaimed = new Map();
  for (const task of tasks) {
    if (!task.url?.startsWith("http") || now() - task.since < ASK_AFTER) {
      continue;
    }
    const { origin, hostname, pathname, search } = new URL(task.url);
    if (origin !== location.origin && !LOOPBACK.test(hostname)) {
      continue;
    }
    const backend = ask(origin);
    const paths =
      unclaimed.get(origin) ?? (backend.answerOf >= stepStart ? [...backend.paths] : []);
    unclaimed.set(origin, paths);
    const index = paths.indexOf(pathname + search);
    if (index >= 0 && task.since < backend.answerOf) {
      paths.splice(index, 1);
      held.add(task);
    }
  }
  return held;
}
