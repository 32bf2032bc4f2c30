import { dataUrl } from "./data.js";
import { h } from "./dom.js";
/** @import { Attachment, PageEvent } from "./types" */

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

/** @param {Attachment} attachment */
export function attachmentRow({ name, mediaType, text, dataFile }) {
  const isImage = /^image\/(png|jpeg|gif|webp)$/.test(mediaType);
  const url = dataUrl(dataFile, isImage ? mediaType : "application/octet-stream");
  return h(
    "div",
    { class: "attachment" },
    h("p", { class: "label" }, name),
    text && h("pre", {}, text),
    url &&
      (isImage
        ? h("img", { src: url, alt: `Attached as ${name}` })
        : h("a", { href: url, download: name }, `Save (${mediaType})`)),
  );
}
