// The page on JavaScript coverage: the totals, and each file with its lines marked.
import { report, unpack } from "./data.js";
import { h } from "./dom.js";
/** @import { Counter, ScriptFile, Share } from "./types" */

/** @param {Share} share */
function meter({ covered, total }) {
  const width = total ? (100 * covered) / total : 100;
  return h("span", { class: "meter" }, h("span", { class: "covered", style: `width: ${width}%` }));
}

/**
 * @param {Counter[]} counters those of one line
 * @returns {[string, string]} the line's class, and its mark in words
 */
function markOf(counters) {
  const statements = counters.filter(({ kind }) => kind === "statement");
  const hits = Math.max(...statements.map((each) => each.hits));
  const missed = counters.filter((each) => each.hits === 0);
  if (hits === 0) {
    return ["missed", "never"];
  }
  if (missed.length) {
    const what = missed.some(({ kind }) => kind === "branch") ? "branch" : missed[0].kind;
    return ["partly", `${what} missed`];
  }
  return hits > 0 ? ["hit", `${hits}×`] : ["", ""];
}

/** @param {ScriptFile} file */
function listing({ text, counters = [] }) {
  /** @type {Counter[][]} */
  const byLine = [];
  counters.forEach((counter) => (byLine[counter.line - 1] ??= []).push(counter));
  const lines = text.split(/\r\n|[\r\n\u2028\u2029]/);
  const rows = Array.from({ length: Math.max(lines.length, byLine.length) }, (_, index) => {
    const [state, mark] = markOf(byLine[index] ?? []);
    return h(
      "tr",
      { class: state },
      h("th", { scope: "row" }, index + 1),
      h("td", {}, mark),
      h("td", {}, h("code", {}, lines[index])),
    );
  });
  return h("table", { class: "listing" }, h("tbody", {}, rows));
}

/**
 * @param {{path: string, loaded: boolean, shares: Share[]}} file
 * @param {number} index
 */
function fileRow({ path, loaded, shares }, index) {
  const details = h(
    "details",
    { class: "script" },
    h(
      "summary",
      {},
      h("code", { class: "grow" }, path),
      !loaded && h("span", { class: "quiet" }, "never loaded"),
      shares.map(({ kind, covered, total }) =>
        h("span", { class: "share" }, `${covered}/${total} ${kind}`),
      ),
      meter(shares[0]),
    ),
  );
  const fill = async () => details.append(listing(await unpack(`script-${index}`)));
  details.addEventListener("toggle", fill, { once: true });
  return details;
}

export function scriptsView() {
  const { notes = [], totals = [], files = [] } = report.scripts ?? {};
  /** @param {Share} share */
  const tile = (share) =>
    h(
      "div",
      { class: "card tile" },
      h("p", {}, h("b", {}, share.percent), ` of ${share.total} ${share.kind}`),
      meter(share),
    );
  return [
    h("div", { class: "title" }, h("h1", {}, "JavaScript coverage")),
    ...notes.map((note) => h("p", { class: "warning" }, note)),
    ...(files.length
      ? [
          h("div", { class: "tiles" }, totals.map(tile)),
          h("section", { class: "card" }, files.map(fileRow)),
        ]
      : []),
  ];
}
