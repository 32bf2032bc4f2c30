import { report } from "./data.js";
import { emptyNote, grouped, h } from "./dom.js";
/** @import { CoverageItem } from "./types" */

const COVERAGE_KINDS = [
  { kind: "view", title: "Views", verb: "shown" },
  { kind: "route", title: "Routes", verb: "matched" },
  { kind: "entitySet", title: "Entity sets", verb: "addressed" },
  { kind: "control", title: "Controls with a stable ID", verb: "used or checked" },
];

function coverageByKind() {
  return COVERAGE_KINDS.map((each) => ({
    ...each,
    items: report.coverage.filter(({ kind }) => kind === each.kind),
  })).filter(({ items }) => items.length);
}

/** @param {CoverageItem[]} items */
function touchedCount(items) {
  return items.filter(({ touched }) => touched).length;
}

export function coverageTiles() {
  return h(
    "div",
    { class: "tiles" },
    coverageByKind().map(({ title, verb, items }) =>
      h(
        "div",
        { class: "card tile" },
        h("p", { class: "label" }, title),
        h("p", {}, h("b", {}, `${touchedCount(items)} of ${items.length}`), ` ${verb}`),
        h(
          "span",
          { class: "meter" },
          h("span", {
            class: "covered",
            style: `width: ${(100 * touchedCount(items)) / items.length}%`,
          }),
        ),
      ),
    ),
  );
}

export function coverageView() {
  const kinds = coverageByKind();
  /** @type {(items: CoverageItem[], touched: boolean) => HTMLElement} */
  const names = (items, touched) =>
    h(
      "td",
      {},
      items
        .filter((item) => item.touched === touched)
        .map(({ name }) => h("code", { class: touched ? "chip" : "chip untouched" }, name)),
    );
  return [
    h(
      "div",
      { class: "title" },
      h("h1", {}, "Journey coverage"),
      h(
        "p",
        { class: "quiet" },
        "What the run touched, and what it never did. A view's controls are known once a scenario has loaded it.",
      ),
    ),
    kinds.length ? coverageTiles() : emptyNote("No scenario opened an app."),
    ...kinds.map(({ kind, title, verb, items }) =>
      h(
        "section",
        { class: "card" },
        h("h2", {}, title),
        h(
          "table",
          { class: "coverage" },
          h(
            "thead",
            {},
            h(
              "tr",
              {},
              h("th", {}, "In"),
              h("th", {}, `Never ${verb}`),
              h("th", {}, verb[0].toUpperCase() + verb.slice(1)),
            ),
          ),
          h(
            "tbody",
            {},
            grouped(
              kind === "view"
                ? items.map((item) => ({
                    ...item,
                    owner: item.name.replace(/\.?[^.]*$/, ""),
                    name: item.name.replace(/.*\./, ""),
                  }))
                : items,
              ({ owner }) => owner,
            ).map(([owner, own]) =>
              h(
                "tr",
                {},
                h("th", { scope: "row" }, owner || "(no view)"),
                names(own, false),
                names(own, true),
              ),
            ),
          ),
        ),
      ),
    ),
  ];
}
