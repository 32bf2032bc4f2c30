/** @import { Helpers } from "../render/viewer/types" */

/**
 * @typedef {object} Rule
 * @property {string} id
 * @property {string} impact
 * @property {string} help
 * @property {string} helpUrl
 * @property {Array<{name: string, fix: string}>} culprits
 */
/** @typedef {{text: string, found?: number}} Accepted */
/** @typedef {{broken?: Rule[], accepted?: Accepted[], passed?: number}} Audit */

/** @param {Audit} audit */
export function isError({ broken = [] }) {
  return broken.length > 0;
}

/** @param {Accepted} accepted */
function acceptedText({ text, found }) {
  const times = found === 1 ? "found once" : `found ${found} times`;
  return `Accepted: ${text} (${found === undefined ? "not checked" : found ? times : "not found here"})`;
}

/**
 * @param {Audit[]} audits
 * @param {Helpers} helpers
 */
export default function auditRows(audits, { h }) {
  const rule = (/** @type {Rule} */ { id, impact, help, helpUrl, culprits }) =>
    h(
      "div",
      { style: "margin: 8px 0" },
      h(
        "p",
        {},
        // The address comes from the page under test.
        h("a", { href: helpUrl.startsWith("https://dequeuniversity.com/") && helpUrl }, id),
        ` (${impact}): ${help}`,
      ),
      culprits.map(({ name, fix }) => h("details", {}, h("summary", {}, name), h("pre", {}, fix))),
    );
  return audits.map(({ broken = [], accepted = [], passed = 0 }) =>
    h(
      "div",
      { class: "attachment" },
      h("p", { class: "label" }, `Rules: ${broken.length} broken, ${passed} kept`),
      broken.map(rule),
      accepted.map((each) => h("p", { class: "quiet" }, acceptedText(each))),
    ),
  );
}
