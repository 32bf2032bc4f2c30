// The browser's own functions, taken before the page or the agent can replace them.
export const NativePromise = Promise;
export const nativeSetTimeout = window.setTimeout.bind(window);
export const nativeClearTimeout = window.clearTimeout.bind(window);
export const nativeFetch = window.fetch.bind(window);
export const nativeFrame = window.requestAnimationFrame.bind(window);
export const now = performance.now.bind(performance);

/** The window, for the globals that UI5 and apps put on it. @type {any} */
export const page = window;

/** A frame's first document hands its window on, and with it a date that a test has set. @type {() => number} */
export const realTime = page.__opa4jDate?.realTime ?? Date.now;

/** @type {Array<() => void>} */
const nextTasks = [];
const taskChannel = new MessageChannel();
taskChannel.port1.onmessage = () => nextTasks.shift()?.();

/**
 * Runs after the current task and its promises, without the clamping that timers suffer.
 * @param {() => void} callback
 */
export function nextTask(callback) {
  nextTasks.push(callback);
  taskChannel.port2.postMessage(0);
}

/**
 * Replaces a method, if there is one, by a wrapper around it.
 * @param {any} owner
 * @param {string} name
 * @param {(original: Function) => (this: any, ...args: any[]) => any} wrapper
 */
export function wrap(owner, name, wrapper) {
  if (owner && typeof owner[name] === "function") {
    owner[name] = wrapper(owner[name]);
  }
}
