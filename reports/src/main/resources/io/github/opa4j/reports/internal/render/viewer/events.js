import { h } from "./dom.js";
/** @import { PageEvent } from "./types" */

/** @param {PageEvent} event */
export function isPageError({ kind }) {
  return ["console_error", "exception", "failed_request"].includes(kind);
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
    h("span", {}, event.text, event.detail && h("span", { class: "quiet" }, ` (${event.detail})`)),
  );
}
