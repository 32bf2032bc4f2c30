// A tab for each section, drawn by the section's own module if it has one.
import { dataUrl, report } from "./data.js";
import { emptyNote, grouped, h } from "./dom.js";
import { stepTitle } from "./steps.js";
/** @import { Row, Scenario, SectionViewer } from "./types" */

/** @type {Map<string, SectionViewer>} */
const viewers = new Map();

/** @param {Linker["use"]} use */
export function linkSections(use) {
  for (const { name, viewer } of report.sections) {
    viewers.set(name, viewer ? /** @type {SectionViewer} */ (use(viewer)) : { default: plainRows });
  }
}

/** @param {Row[]} rows */
function plainRows(rows) {
  const line = (/** @type {[string, unknown]} */ [name, value]) =>
    `${name}: ${typeof value === "string" ? value : JSON.stringify(value)}`;
  return rows.map((row) => {
    const members = Object.entries(row).filter(([name]) => name !== "at");
    return h("div", { class: "attachment" }, h("pre", {}, members.map(line).join("\n")));
  });
}

/**
 * Puts rows under the steps during which they began.
 * @param {Scenario} scenario
 * @param {number | undefined} selected
 * @param {Row[]} rows
 * @param {SectionViewer} viewer
 */
function byStep({ steps = [] }, selected, rows, viewer) {
  const stepOf = (/** @type {Row} */ row) =>
    steps.findLastIndex((step) => step.at <= row.at && step.status !== "skipped");
  return grouped(rows, stepOf).map(([position, own]) =>
    h(
      "div",
      { class: position === selected ? "during selected" : "during" },
      h("h3", {}, position < 0 ? "Before the first step" : stepTitle(steps[position])),
      drawn(own, viewer),
    ),
  );
}

/**
 * A fault in one section's module must not hide the scenario.
 * @param {Row[]} rows
 * @param {SectionViewer} viewer
 */
function drawn(rows, viewer) {
  try {
    return viewer.default(rows, { h, dataUrl });
  } catch (error) {
    return [
      h("p", { class: "warning" }, `The section's viewer threw ${error}`),
      ...plainRows(rows),
    ];
  }
}

/**
 * @param {Scenario} scenario
 * @param {number | undefined} selected the position of a top-level step
 */
export function sectionTabs(scenario, selected) {
  return report.sections.map(({ name, title }) => {
    const viewer = /** @type {SectionViewer} */ (viewers.get(name));
    /** @type {Row[]} */
    const rows = /** @type {any} */ (scenario)[name] ?? [];
    const note = viewer.whenEmpty ? [emptyNote(viewer.whenEmpty)] : [];
    return {
      name: title,
      count: rows.length,
      bad: rows.filter((row) => viewer.isError?.(row)).length,
      content: rows.length ? byStep(scenario, selected, rows, viewer) : note,
    };
  });
}
