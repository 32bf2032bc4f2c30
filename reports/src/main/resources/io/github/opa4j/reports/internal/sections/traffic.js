import { disclosure, grouped, h, timeText } from "../render/viewer/dom.js";
/** @import { Operation } from "../render/viewer/types" */

export const whenEmpty = "No OData operation reached the mock backend.";

/** @param {Operation} operation */
export function isError({ httpStatus }) {
  return !httpStatus || httpStatus >= 400;
}

/**
 * @param {string} title
 * @param {string | undefined} text
 */
function payloadBlock(title, text) {
  if (!text) {
    return [];
  }
  let shown = text;
  try {
    // Parsing would round long numbers.
    shown = /[:,[]-?[\d.]{16}/.test(text) ? text : JSON.stringify(JSON.parse(text), null, 2);
  } catch {
    // XML, plain text, or cut short.
  }
  return [h("p", { class: "label" }, title), h("pre", {}, shown)];
}

/** @param {Operation} operation */
function operationRow(operation) {
  const bad = isError(operation);
  return disclosure(
    [
      h(
        "span",
        { class: `code ${bad ? "failed" : "passed"}` },
        operation.httpStatus ?? "no answer",
      ),
      h("b", {}, operation.method),
      h("code", { class: "grow" }, operation.url || "/"),
      h("span", { class: "time" }, timeText(operation.millis)),
    ],
    () => [
      h("p", { class: "quiet" }, `Service ${operation.service}`),
      ...payloadBlock("Sent", operation.payload),
      ...payloadBlock("Answer", operation.response),
      ...payloadBlock("Request headers", operation.headers),
    ],
    { class: "operation", open: bad && Boolean(operation.response) },
  );
}

/**
 * @param {Operation[]} operations
 * @returns {HTMLElement[]} one for each HTTP request
 */
export default function trafficRows(operations) {
  return grouped(operations, (each) =>
    each.batch === undefined ? each : `${each.service} ${each.batch}`,
  ).map(([, parts]) =>
    parts[0].batch === undefined
      ? operationRow(parts[0])
      : h(
          "div",
          { class: "batch" },
          h("p", { class: "label" }, `$batch of ${parts.length}`),
          parts.map(operationRow),
        ),
  );
}
