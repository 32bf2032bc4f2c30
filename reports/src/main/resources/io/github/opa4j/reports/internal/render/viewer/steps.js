import { h, sourceLine, statusMark, timeText } from "./dom.js";
import { linesOf } from "./lines.js";
import { linkTo } from "./route.js";
/** @import { Scenario, Step } from "./types" */

/** @type {Record<string, string>} */
const WAITED_FOR = {
  request: "requests",
  timer: "timers",
  script: "scripts",
  boot: "UI5 to start",
  loading: "the page to load",
  condition: "its condition",
  animation: "animations",
  transition: "a transition",
  busyDialog: "a busy dialog",
};

/** @param {Step} step */
export function stepTitle({ keyword, text }) {
  return keyword ? `${keyword} ${text}` : text;
}

/** @param {Step} step */
function waitedMillis({ waited = {}, millis }) {
  return Math.min(
    millis,
    Object.values(waited).reduce((sum, each) => sum + each, 0),
  );
}

/** @param {Step} step */
function timeSplit(step) {
  const causes = Object.entries(step.waited ?? {})
    .filter(([, millis]) => millis >= 0.5)
    .sort((a, b) => b[1] - a[1])
    .map(([cause, millis]) => `${timeText(millis)} for ${WAITED_FOR[cause] ?? cause}`);
  return h(
    "p",
    { class: "split" },
    causes.length > 0 && h("span", { class: "legend waiting" }, `Waited ${causes.join(", ")}`),
    h("span", { class: "legend acting" }, `Acted ${timeText(step.millis - waitedMillis(step))}`),
  );
}

/**
 * @param {string} key
 * @param {Scenario} scenario
 * @param {number[]} selected
 */
export function stepsView(key, scenario, selected) {
  const longest = Math.max(1, ...(scenario.steps ?? []).map((step) => step.millis));
  /** @type {(kind: string, millis: number) => HTMLElement} */
  const share = (kind, millis) =>
    h("span", { class: kind, style: `width: ${(100 * millis) / longest}%` });
  /** @type {(steps: Step[], around: number[]) => HTMLElement} */
  const list = (steps, around) =>
    h(
      "ol",
      { class: "steps" },
      steps.map((step, position) => {
        const path = [...around, position];
        const open = path.every((each, level) => selected[level] === each);
        const current = open && path.length === selected.length;
        const children = step.children ?? [];
        const ownError = step.error !== scenario.failure?.message && step.error;
        return h(
          "li",
          { class: step.status },
          h(
            "a",
            {
              class: "step",
              id: `step-${path.join("-")}`,
              href: linkTo(key, path),
              "aria-current": current && "step",
            },
            statusMark(step.status),
            h("span", { class: "grow" }, step.keyword && h("b", {}, `${step.keyword} `), step.text),
            children.length > 0 &&
              !open &&
              h("span", { class: "count", title: "Actions within" }, children.length),
            (step.status !== "skipped" && [
              h(
                "span",
                { class: "meter" },
                share("waiting", waitedMillis(step)),
                share("acting", step.millis - waitedMillis(step)),
              ),
              h("span", { class: "time" }, timeText(step.millis)),
            ]) ||
              [],
          ),
          step.argument && h("div", { class: "argument" }, linesOf(step.argument)),
          current &&
            h(
              "div",
              { class: "about" },
              step.source && sourceLine(step.source),
              step.status !== "skipped" && timeSplit(step),
              ownError && h("div", { class: "error" }, linesOf(ownError)),
            ),
          open && children.length > 0 && list(children, path),
        );
      }),
    );
  return list(scenario.steps ?? [], []);
}
