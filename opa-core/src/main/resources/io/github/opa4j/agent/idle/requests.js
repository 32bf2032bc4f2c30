import { NativePromise, page, wrap } from "../base/native.js";
import { record } from "../page/journal.js";
import { closeTask, noteActivity, openTask, openTasks, resume } from "./activity.js";

const DONE = 4;
const BATCH_PART = /^(GET|POST|PUT|PATCH|MERGE|DELETE) (\S+) HTTP\/1\.1\r?$/gm;
const BATCH_STATUS = /^HTTP\/1\.1 (\d{3})/gm;
const CACHE_BUSTER = /(?<==)1\d{9}\b|\b1\d{12}\b|\b0\.\d{8,}/g;
const BATCH_PAYLOAD = /^[{[].*/gm;

let uploads = 0;
/** @type {WeakSet<object>} */
const watchedXhrTypes = new WeakSet();
/** @type {WeakMap<object, {method: string, url: string, task?: Task}>} */
const xhrCalls = new WeakMap();
/** @type {WeakMap<Response, Task>} */
const responseTasks = new WeakMap();

/**
 * @param {string} url
 * @param {string} base
 */
function absolute(url, base) {
  try {
    return new URL(url, base).href;
  } catch {
    return url;
  }
}

/**
 * @param {string} method
 * @param {string} address
 * @param {unknown} body
 * @param {Partial<Task>} [more]
 */
function openRequest(method, address, body, more) {
  const url = absolute(address, document.baseURI);
  const batch = typeof body === "string" && /(\$|%24)batch/.test(url) ? body : "";
  const parts = [...batch.matchAll(BATCH_PART)].map((part) => ({
    method: part[1],
    url: absolute(part[2], url),
  }));
  // Saving five rows one after the other is work, not the same request five times.
  const payloads = batch
    ? (batch.match(BATCH_PAYLOAD) ?? [])
    : [typeof body === "string" || !body ? body : `upload ${++uploads}`];
  const key = [method, url, ...parts.flatMap(Object.values), ...payloads]
    .join(" ")
    .replace(CACHE_BUSTER, "");
  return openTask("request", key, { method: method.toUpperCase(), url, parts, ...more });
}

/**
 * @param {Task} task
 * @param {number} status 0 when there was no answer
 */
function recordIfFailed(task, status) {
  if (status === 0 || status >= 400) {
    record("failedRequest", { method: task.method, url: task.url, status });
  }
}

/**
 * @param {Task} task
 * @param {string} answer
 */
function recordFailedParts(task, answer) {
  const statuses = [...answer.matchAll(BATCH_STATUS)].map((line) => Number(line[1]));
  // A failed change set answers once for all its parts, so later positions cannot be trusted.
  const aligned = statuses.length === task.parts?.length;
  statuses.forEach((status, index) => {
    const part = aligned || index === 0 ? task.parts?.[index] : undefined;
    recordIfFailed({ ...task, ...part }, status);
  });
}

/**
 * @param {any} xhr
 * @param {Task} task
 */
function followXhr(xhr, task) {
  const finish = (/** @type {Event} */ event) => {
    ["load", "error", "timeout", "abort"].forEach((type) => xhr.removeEventListener(type, finish));
    resume(task);
    closeTask(task);
    // Sinon's request fires "load" when it is aborted.
    if (event.type !== "abort" && !xhr.aborted && xhr.readyState === DONE) {
      recordIfFailed(task, xhr.status);
      if (task.parts?.length && ["", "text", undefined].includes(xhr.responseType)) {
        recordFailedParts(task, xhr.responseText ?? "");
      }
    }
  };
  ["load", "error", "timeout", "abort"].forEach((type) => xhr.addEventListener(type, finish));
}

/** Watches XMLHttpRequest, and whatever an in-page mock puts in its place. */
export function watchXhr() {
  let current = page.XMLHttpRequest;
  watchXhrType(current.prototype);
  Object.defineProperty(window, "XMLHttpRequest", {
    configurable: true,
    get: () => current,
    set(replacement) {
      current = replacement;
      watchXhrType(replacement?.prototype);
    },
  });
}

/** @param {any} prototype */
function watchXhrType(prototype) {
  if (!prototype || watchedXhrTypes.has(prototype)) {
    return;
  }
  watchedXhrTypes.add(prototype);
  wrap(
    prototype,
    "open",
    (open) =>
      function (...args) {
        closeTask(xhrCalls.get(this)?.task);
        xhrCalls.set(this, { method: String(args[0]), url: String(args[1]) });
        noteActivity();
        return open.apply(this, args);
      },
  );
  wrap(
    prototype,
    "send",
    (send) =>
      function (...args) {
        const call = xhrCalls.get(this);
        if (!call || (call.task && openTasks.has(call.task))) {
          return send.apply(this, args);
        }
        const answered = () => this.readyState === DONE;
        const over = () => answered() || this.readyState === 0;
        call.task = openRequest(call.method, call.url, args[0], { answered, over });
        followXhr(this, call.task);
        try {
          return send.apply(this, args);
        } catch (error) {
          closeTask(call.task);
          throw error;
        }
      },
  );
}

/**
 * Keeps a task open until the promise settles, and leaves a rejection for the page to handle.
 * @param {Task} task
 * @param {Promise<any>} promise
 */
function openUntilSettled(task, promise) {
  return NativePromise.resolve(promise).finally(() => {
    resume(task);
    closeTask(task);
  });
}

export function watchFetch() {
  wrap(page, "fetch", (fetch) => (...args) => {
    const [input, init] = args;
    const method = String(init?.method ?? input?.method ?? "GET");
    const task = openRequest(method, String(input?.url ?? input), init?.body);
    const answer = fetch.apply(window, args).then(
      (/** @type {Response} */ response) => {
        responseTasks.set(response, task);
        if (!response.type.startsWith("opaque")) {
          recordIfFailed(task, response.status);
        }
        return response;
      },
      (/** @type {any} */ error) => {
        if (error?.name !== "AbortError") {
          recordIfFailed(task, 0);
        }
        throw error;
      },
    );
    return openUntilSettled(task, answer);
  });
  for (const reader of ["json", "text", "blob", "arrayBuffer", "formData", "bytes"]) {
    wrap(
      Response.prototype,
      reader,
      (read) =>
        function () {
          const task = responseTasks.get(this);
          if (!task) {
            return read.call(this);
          }
          openTasks.add(task);
          return openUntilSettled(task, read.call(this));
        },
    );
  }
}
