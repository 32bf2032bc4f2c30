// Which picture belongs to which step, and the strip of them all.
import { dataUrl } from "./data.js";
import { h, statusMark } from "./dom.js";
import { linkTo } from "./route.js";
import { stepTitle } from "./steps.js";
/** @import { Scenario, Snapshot, Step } from "./types" */

/**
 * @param {Step[]} steps
 * @param {number[]} path
 * @returns {Snapshot | undefined} the last one at the path or within it
 */
function lastSnapshot(steps, [position, ...within]) {
  return steps
    .filter((_, index) => index === (position ?? index))
    .map((step) => step.snapshot ?? lastSnapshot(step.children ?? [], within))
    .findLast(Boolean);
}

/**
 * @param {Scenario} scenario
 * @param {number[]} path empty for the scenario's end
 */
export function snapshotAt({ failure, steps = [] }, path) {
  const atFailure = !path.length || (path.length === 1 && path[0] === failure?.step);
  return (atFailure ? failure?.snapshot : undefined) ?? lastSnapshot(steps, path);
}

/**
 * @param {string} key
 * @param {Scenario} scenario
 * @param {number[]} selected
 */
export function filmStrip(key, scenario, selected) {
  const frames = (scenario.steps ?? [])
    .map((step, position) => {
      const src = dataUrl(snapshotAt(scenario, [position])?.imageFile);
      return { step, position, src };
    })
    .filter(({ src }) => src);
  const current = selected[0] ?? frames.at(-1)?.position;
  return (
    frames.length > 1 &&
    h(
      "nav",
      { class: "film", "aria-label": "Film strip" },
      frames.map(({ step, position, src }) =>
        h(
          "a",
          {
            id: `frame-${position}`,
            class: `frame ${step.status}`,
            href: linkTo(key, [position]),
            title: `After: ${stepTitle(step)}`,
            "aria-current": position === current && "step",
          },
          h("img", { src, alt: "", loading: "lazy" }),
          h(
            "span",
            { class: "caption" },
            step.status === "failed" && statusMark(step.status),
            stepTitle(step),
          ),
        ),
      ),
    )
  );
}
