// The act that is under way, and the steps that Java has been told for it.
import { inOneLook } from "./model.js";
import { newId, send } from "./outbox.js";
import { viewsIn } from "./words.js";

/** @type {{id: string, act: Act, told: string} | undefined} */
let current;

export function currentAct() {
  return current?.act;
}

/** @param {RecordedStep[]} steps */
function withViews(steps) {
  return steps.map((step) => ({ ...step, views: viewsIn(step.text) }));
}

/** Tells Java what the act comes to, if that has changed. */
export function refresh() {
  const steps = current && inOneLook(current.act.steps);
  if (current && steps && JSON.stringify(steps) !== current.told) {
    current.told = JSON.stringify(steps);
    send({ id: current.id, steps: withViews(steps) });
  }
}

/** @param {Gesture} [next] */
export function endAct(next) {
  current?.act.end?.(next);
  refresh();
  current = undefined;
}

/**
 * @param {Act} act
 * @param {boolean} [replacing] whether it takes the place of the act under way
 */
export function beginAct(act, replacing) {
  if (replacing && current) {
    current = { ...current, act };
  } else {
    endAct();
    current = { id: newId(), act, told: "[]" };
  }
  refresh();
}

/** @param {RecordedStep[]} steps */
export function record(...steps) {
  beginAct({ steps: () => steps });
}

/**
 * Puts a check in its place among the steps, for the person to take or leave.
 * @param {string} text
 */
export function offer(text) {
  refresh();
  send({ id: newId(), offered: true, steps: [{ text, check: true }] });
}
