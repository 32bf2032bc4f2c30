import { h } from "./dom.js";
/** @import { PageEvent } from "./types" */

/** @param {PageEvent} event */
export function isPageError({ kind }) {
  return ["console_error", "exception", "failed_request"].includes(kind);
}

/**
 * @param {string} text
 * @returns {string} with its addresses decoded, and without the origin of the app's own server
 */
export function readable(text) {
  return text
    .replace(/https?:\/\/(localhost|127\.0\.0\.1)(:\d+)?(?=\/)/g, "")
    .replace(/(%[\da-f]{2})+/gi, (code) => {
      try {
        return decodeURIComponent(code);
      } catch {
        return code;
      }
    });
}

/** @param {PageEvent} event */
export function eventRow(event) {
  return h(
    "p",
    { class: "event" },
    h(
      "span",
      { class: `code ${isPageError(event) ? "failed" : ""}` },
      event.kind.replace("_", " "),
    ),
    h(
      "span",
      {},
      isPageError(event) ? readable(event.text) : event.text,
      event.detail && h("span", { class: "quiet" }, ` (${event.detail})`),
    ),
  );
}
