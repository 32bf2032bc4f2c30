// What goes wrong in a page and its frames, beside the assertions.
import { now, page } from "./native.js";
/** @import { PageError } from "./types" */

const MOST_ERRORS = 30;
const LONGEST_TEXT = 4000;
// UI5 and browsers ask for these on the off chance.
const PROBE =
  /(\.properties|\.map|-preload\.js(on)?|favicon\.ico|-bundle\.json|-info\.json|-version\.json)(\?|$)/;

/** @type {PageError[]} */
let errors = [];

/** @param {PageError} error */
export function noteError(error) {
  if (errors.length < MOST_ERRORS && !errors.some(({ text }) => text === error.text)) {
    errors.push(error);
  }
}

export function errorsSoFar() {
  return errors;
}

export function takeErrors() {
  const taken = errors;
  errors = [];
  return taken;
}

/**
 * Shortens a text, and drops the origin, whose port differs from run to run.
 * @param {unknown} value
 */
export function plainText(value) {
  let text;
  try {
    text = String(value);
  } catch {
    text = Object.prototype.toString.call(value);
  }
  text = text.split(`${location.origin}/`).join("");
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text;
}

/** @param {ErrorEvent} event */
export function uncaughtText({ message, filename, lineno }) {
  return plainText(filename ? `${message} (${filename}:${lineno})` : message);
}

/** @param {unknown} reason */
export function rejectionText(reason) {
  return `Unhandled rejection: ${plainText(reason)}`;
}

/** @param {(error: PageError) => void} note */
export function watchErrors(note) {
  /** @type {(kind: PageError["kind"], text: string) => void} */
  const add = (kind, text) => note({ kind, text: plainText(text), time: now() });
  addEventListener("error", (event) => add("EXCEPTION", uncaughtText(event)));
  addEventListener("unhandledrejection", ({ reason }) => add("EXCEPTION", rejectionText(reason)));
  const { error } = console;
  page.console.error = (/** @type {unknown[]} */ ...parts) => {
    // UI5's log starts with the time of day.
    const text = parts
      .map(plainText)
      .join(" ")
      .replace(/^[\d-]{10} [\d:.]+ /, "");
    // OPA5 logs what it is about to assert.
    if (!/ - Opa\b/.test(text)) {
      add("CONSOLE_ERROR", text);
    }
    error.apply(console, parts);
  };
  new PerformanceObserver((list) => {
    for (const { name, responseStatus } of /** @type {any[]} */ (list.getEntries())) {
      if (responseStatus >= 400 && !PROBE.test(name) && !name.endsWith("opa4j-probe")) {
        add("FAILED_REQUEST", `HTTP ${responseStatus} for ${name}`);
      }
    }
  }).observe({ type: "resource" });
}
