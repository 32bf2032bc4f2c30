import { unpack } from "./data.js";
import { emptyNote, h, placeText, statusMark, timeText } from "./dom.js";
import { failureCard } from "./failure.js";
import { filmStrip, snapshotAt } from "./film.js";
import { inspectorView } from "./inspector.js";
import { pagePanel } from "./page.js";
import { stepsView } from "./steps.js";
/** @import { Entry, Scenario } from "./types" */

/**
 * @param {Entry} entry
 * @param {Scenario} scenario
 */
function title(entry, scenario) {
  return h(
    "div",
    { class: "title" },
    h("h1", {}, statusMark(entry.status), entry.name),
    h(
      "p",
      { class: "quiet facts" },
      entry.suite && h("span", {}, entry.suite),
      scenario.source && h("span", {}, placeText(scenario.source)),
      scenario.example && h("code", {}, scenario.example),
      h("span", {}, timeText(entry.millis)),
      entry.tags.map((tag) => h("span", { class: "tag" }, tag)),
    ),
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
  const snapshot = snapshotAt(scenario, selected);
  const page = [filmStrip(entry.key, scenario, selected), ...(await pagePanel(snapshot))];
  return [
    title(entry, scenario),
    failure && failureCard(entry, scenario, failure),
    ...(scenario.doubts ?? []).map(({ text }) =>
      h("p", { class: "warning doubt" }, h("b", {}, "In doubt: "), text),
    ),
    h(
      "div",
      { class: "columns" },
      h(
        "section",
        { class: "card", "aria-label": "Steps" },
        h("h2", {}, "Steps"),
        steps.length
          ? h("div", { class: "journey" }, stepsView(entry.key, scenario, selected))
          : emptyNote("No step ran."),
      ),
      inspectorView(
        scenario,
        selected[0],
        page.flatMap((part) => part || []),
        Boolean(snapshot ?? page[0]),
      ),
    ),
  ];
}
