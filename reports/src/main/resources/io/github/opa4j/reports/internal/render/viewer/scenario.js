import { report, unpack } from "./data.js";
import { emptyNote, h, placeText, sourceLine, statusMark, timeText } from "./dom.js";
import { eventRow, isPageError } from "./events.js";
import { inspectorView } from "./inspector.js";
import { filmStrip, framesOf, stepTitle, stepsView } from "./steps.js";
/** @import { Entry, Failure, Scenario } from "./types" */

/**
 * Sets the facts of opa4j's own failures as a table, and leaves other messages as they are.
 * @param {Failure} failure
 */
function explanation({ message, heading, facts }) {
  if (!facts) {
    return [h("pre", { class: "message" }, message)];
  }
  return [
    h("p", { class: "heading" }, heading),
    h(
      "dl",
      {},
      facts.map(({ label, text }) =>
        h(
          "div",
          { class: label === "Cause" && "cause" },
          h("dt", {}, label),
          h("dd", {}, h("pre", {}, text)),
        ),
      ),
    ),
  ];
}

/**
 * @param {Entry} entry
 * @param {Scenario} scenario
 * @param {Failure} failure
 */
function failureCard(entry, scenario, failure) {
  const step = failure.step === undefined ? undefined : scenario.steps?.[failure.step];
  const group = report.causes.find(({ keys }) => keys.includes(entry.key));
  // A step's own failure names them already.
  const errors = failure.facts ? [] : (scenario.journal ?? []).filter(isPageError);
  const others = (group?.keys.length ?? 1) - 1;
  return h(
    "section",
    { class: `card failure ${scenario.status}`, "aria-label": "Explanation" },
    step?.keyword && h("h2", {}, stepTitle(step)),
    explanation(failure),
    errors.slice(0, 3).map(eventRow),
    failure.source && sourceLine(failure.source),
    others > 0 &&
      h("p", { class: "quiet" }, `Shares its cause with ${others} more: ${group?.cause}`),
  );
}

/**
 * @param {Entry} entry
 * @param {number[]} path of the selected step; empty for the one that failed
 */
export async function scenarioView(entry, path) {
  /** @type {Scenario} */
  const scenario = await unpack(`scenario-${entry.key}`);
  const { failure, steps = [] } = scenario;
  const selected = path.length || failure?.step === undefined ? path : [failure.step];
  const frames = framesOf(steps).filter((frame) =>
    frame.path.every((each, level) => (selected[level] ?? each) === each),
  );
  const atFailure =
    failure?.snapshot && (!path.length || (path.length === 1 && path[0] === failure.step));
  const frame = frames.at(-1)?.step;
  const snapshot = atFailure ? failure.snapshot : frame?.snapshot;
  return [
    h(
      "div",
      { class: "title" },
      h("h1", {}, statusMark(entry.status), entry.name),
      h(
        "p",
        { class: "quiet facts" },
        entry.suite && h("span", {}, entry.suite),
        scenario.source && h("span", {}, placeText(scenario.source)),
        h("span", {}, timeText(entry.millis)),
        entry.tags.map((tag) => h("span", { class: "tag" }, tag)),
      ),
    ),
    failure && failureCard(entry, scenario, failure),
    ...(scenario.doubts ?? []).map(({ text }) =>
      h("p", { class: "warning doubt" }, h("b", {}, "In doubt: "), text),
    ),
    filmStrip(entry.key, scenario, frame),
    h(
      "div",
      { class: "columns" },
      h(
        "section",
        { class: "card", "aria-label": "Steps" },
        h("h2", {}, "Steps"),
        steps.length ? stepsView(entry.key, scenario, selected) : emptyNote("No step ran."),
      ),
      await inspectorView(scenario, selected[0], snapshot),
    ),
  ];
}
