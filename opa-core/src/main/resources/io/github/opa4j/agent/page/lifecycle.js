// The start and end of a document: is it the right one to look at, and is it being left?
import { now, page } from "../base/native.js";
import { Problem } from "../base/problem.js";
import { noteActivity } from "../idle/activity.js";
import { isVisible } from "../screen/visibility.js";
import { allControls, usesUi5 } from "../ui5/runtime.js";
import { historyStart } from "./history.js";
import { hostComponent } from "./host.js";
import { fatalComponentError } from "./mishaps.js";

// A download or a mail link also announces that the page is left, and then it stays.
const LEAVING_GRACE = 150;
// A reload does replace it, once the server has answered.
const RELOAD_GRACE = 5000;

let retired = false;
let leavingSince = -Infinity;
let reloadingSince = -Infinity;

export function isLeaving() {
  return now() - leavingSince < LEAVING_GRACE || now() - reloadingSince < RELOAD_GRACE;
}

/** Marks this document as the old one, so that no step mistakes it for the reloaded page. */
export function retirePage() {
  retired = true;
}

/** @returns {string[]} the origins that may hold storage of this page */
export function leavePage() {
  const clear = () => {
    try {
      sessionStorage.clear();
      localStorage.clear();
    } catch {
      // Blank and sandboxed pages have no storage.
    }
  };
  retirePage();
  clear();
  // Added last, so it runs after what the app saves on its way out.
  window.addEventListener("pagehide", clear);
  const frames = /** @type {HTMLIFrameElement[]} */ ([
    ...document.querySelectorAll("iframe[src^=http], iframe[src^='//']"),
  ]);
  return [location.origin, ...frames.map((frame) => new URL(frame.src).origin)];
}

/**
 * Throws unless this document can stand for the app.
 * @param {Call} call
 */
export function requireAppDocument(call) {
  if (retired) {
    throw new Problem("busy", { reasons: [{ kind: "loading" }] });
  }
  if (location.protocol === "chrome-error:") {
    const code = document.querySelector(".error-code")?.textContent ?? "";
    const millis = Math.round(performance.getEntriesByType("navigation")[0]?.duration ?? 0);
    throw new Problem("errorPage", { text: code, millis }, document.readyState === "complete");
  }
  // Firefox's error pages never count as complete.
  const firefoxError = /^about:(?:net|cert)error\?e=(\w+)/.exec(document.documentURI);
  if (firefoxError) {
    throw new Problem("errorPage", { text: firefoxError[1] }, true);
  }
  if (/^(about:blank|data:,)/.test(location.href) && !document.body?.childElementCount) {
    throw new Problem("blankPage");
  }
  if (call.component) {
    hostComponent(call.component);
  }
  const fatal = fatalComponentError();
  if (fatal) {
    throw fatal;
  }
}

export function hasRenderedControls() {
  return allControls().some((control) => control.getDomRef() && isVisible(control));
}

export function startState() {
  const [navigation] = /** @type {any[]} */ (performance.getEntriesByType("navigation"));
  return {
    url: location.href,
    status: navigation?.responseStatus ?? 0,
    ui5: usesUi5(),
    rendered: hasRenderedControls(),
    history: historyStart(),
    asksForPassword: [...document.querySelectorAll("input[type=password]")].some(isVisible),
  };
}

export function watchLifecycle() {
  window.addEventListener("beforeunload", () => {
    leavingSince = now();
    noteActivity();
  });
  page.navigation?.addEventListener("navigate", (/** @type {any} */ { navigationType }) => {
    reloadingSince = navigationType === "reload" ? now() : -Infinity;
  });
  for (const stayed of ["navigatesuccess", "navigateerror"]) {
    page.navigation?.addEventListener(stayed, () => (reloadingSince = -Infinity));
  }
  window.addEventListener("pageshow", (event) => {
    retired &&= !event.persisted;
  });
}
