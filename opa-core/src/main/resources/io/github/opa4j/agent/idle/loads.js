// Work that is neither a timer nor a request: scripts, style sheets, IndexedDB and history.
import { now, page, wrap } from "../base/native.js";
import { record } from "../page/journal.js";
import { closeTask, openTask, openTasks, resume } from "./activity.js";

// Going back where there is no entry fires no event at all.
const LONGEST_HISTORY_MOVE = 1000;
const RUNNABLE_SCRIPT = /^(|module|(text|application)\/(java|ecma)script)$/i;

/** Scripts from `innerHTML` never load, so only created ones are awaited. @type {WeakSet<Node>} */
const createdScripts = new WeakSet();
/** @type {WeakMap<EventTarget, Task>} */
const loadTasks = new WeakMap();
/** @type {WeakSet<EventTarget>} */
export const failedLoads = new WeakSet();

/** @param {Node} node a node that has just entered the document */
export function watchLoadOf(node) {
  if (loadTasks.has(node)) {
    return;
  }
  if (node instanceof HTMLScriptElement) {
    if (createdScripts.has(node) && node.src && !node.noModule && RUNNABLE_SCRIPT.test(node.type)) {
      loadTasks.set(
        node,
        openTask("script", node.src, { url: node.src, over: () => !node.isConnected }),
      );
    }
  } else if (node instanceof HTMLLinkElement && node.rel === "stylesheet" && node.href) {
    const over = () => !node.isConnected || node.disabled || Boolean(node.sheet);
    loadTasks.set(node, openTask("style", node.href, { url: node.href, over }));
  }
}

/** @param {Event} event */
function loadEnded(event) {
  const element = /** @type {any} */ (event.target);
  const task = loadTasks.get(element);
  if (task) {
    resume(task);
    closeTask(task);
  }
  if (event.type === "error" && element instanceof Element) {
    failedLoads.add(element);
    const { src, href } = /** @type {any} */ (element);
    if (typeof (src || href) === "string" && /^https?:/.test(src || href)) {
      record("failedRequest", { method: "GET", url: src || href });
    }
  }
}

/**
 * @param {EventTarget} operation
 * @param {string[]} endings
 */
function watchStorageOperation(operation, endings) {
  const task = openTask("storage", "storage", { hop: true });
  endings.forEach((type) => operation.addEventListener(type, () => closeTask(task)));
  return operation;
}

/** @param {(task: Task) => boolean} test */
function closeTasksWhere(test) {
  [...openTasks].filter(test).forEach(closeTask);
}

export function watchLoads() {
  wrap(
    Document.prototype,
    "createElement",
    (create) =>
      function (...args) {
        const element = create.apply(this, args);
        if (element instanceof HTMLScriptElement) {
          createdScripts.add(element);
        }
        return element;
      },
  );
  document.addEventListener("load", loadEnded, true);
  document.addEventListener("error", loadEnded, true);
  // jQuery inserts a script switched off and fetches it itself, so that no load event comes.
  new PerformanceObserver((entries) => {
    for (const entry of /** @type {PerformanceResourceTiming[]} */ (entries.getEntries())) {
      if (entry.initiatorType === "xmlhttprequest") {
        closeTasksWhere((task) => task.kind === "script" && task.url === entry.name);
      }
    }
  }).observe({ entryTypes: ["resource"] });

  wrap(
    page.IDBFactory?.prototype,
    "open",
    (open) =>
      function (...args) {
        return watchStorageOperation(open.apply(this, args), ["success", "error", "blocked"]);
      },
  );
  wrap(
    page.IDBDatabase?.prototype,
    "transaction",
    (begin) =>
      function (...args) {
        return watchStorageOperation(begin.apply(this, args), ["complete", "abort"]);
      },
  );

  for (const move of ["go", "back", "forward"]) {
    wrap(
      History.prototype,
      move,
      (go) =>
        function (...args) {
          const end = now() + LONGEST_HISTORY_MOVE;
          openTask("history", "history", { hop: true, over: () => now() > end });
          return go.apply(this, args);
        },
    );
  }
  window.addEventListener("popstate", () => closeTasksWhere((task) => task.kind === "history"));
}
