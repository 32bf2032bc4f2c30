// One look at the page on behalf of one call from Java.
import { noteComponents } from "./components.js";
import { plain } from "./data.js";
import { busyOverlay, unfinishedWork } from "./idle.js";
import { hasRenderedControls, requireAppDocument } from "./lifecycle.js";
import { matchers } from "./matchers.js";
import { recordMessages } from "./observers.js";
import { Problem } from "./problem.js";
import { Query } from "./query.js";
import { usesUi5 } from "./runtime.js";
import { scripts } from "./scripts.js";
import { newToolbox } from "./toolbox.js";
import { closestControl, domOf, isDom, stableIdOf, viewNameOf, viewsOf } from "./tree.js";

/**
 * Turns the markers in a call's data into patterns, bound scripts and queries.
 * @param {any} data
 * @param {Function[]} functions the users' scripts, which the driver has compiled
 * @param {Toolbox} ui5
 * @returns {any}
 */
export function revive(data, functions, ui5) {
  const inner = (/** @type {any} */ each) => revive(each, functions, ui5);
  const fields = (/** @type {object} */ object) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, inner(value)]));
  if (data === null || typeof data !== "object" || Array.isArray(data)) {
    return Array.isArray(data) ? data.map(inner) : data;
  }
  if ("$pattern" in data) {
    return new RegExp(data.$pattern, data.flags);
  }
  if ("$selector" in data) {
    return new Query(/** @type {SelectorData} */ (fields(data.$selector)), ui5);
  }
  if ("$script" in data) {
    const builtIn = typeof data.$script === "string";
    const run = builtIn
      ? (data.matcher ? matchers : scripts)[data.$script]
      : functions[data.$script];
    const args = inner(data.args);
    const bound = (/** @type {Subject} */ subject, /** @type {any[]} */ ...more) =>
      run(subject, ui5, ...args, ...more);
    return Object.defineProperties(bound, {
      name: { value: builtIn ? data.$script : "" },
      args: { value: args },
    });
  }
  return fields(data.$map);
}

/**
 * @param {Query} query
 * @returns {Problem | undefined} why an empty result proves nothing
 */
function doubtOfAbsence(query) {
  if (query.inScope().length) {
    return undefined;
  }
  const blank = !query.selector.source && !(usesUi5() && hasRenderedControls());
  return blank ? new Problem("nothingRendered", { ui5: usesUi5() }) : query.doubts()[0];
}

/** @param {Subject} subject */
function touched(subject) {
  const control = isDom(subject) ? closestControl(subject) : subject;
  return (
    control && {
      id: control.getId(),
      stableId: stableIdOf(control),
      view: viewsOf(control).map(viewNameOf)[0],
    }
  );
}

/**
 * Throws unless the page is idle.
 * @param {Call} call
 * @param {RegExp[]} ignored
 * @param {number} stepStart
 * @returns {boolean} whether the test holds a request
 */
export function requireIdle(call, ignored, stepStart) {
  if (call.anyDocument) {
    return false;
  }
  requireAppDocument(call);
  noteComponents();
  recordMessages();
  const { reasons, holding } = unfinishedWork(ignored, stepStart);
  const awaited = call.idle
    ? reasons
    : reasons.filter((reason) => reason.kind === "loading" || reason.kind === "boot");
  if (awaited.length) {
    throw new Problem("busy", { reasons: awaited });
  }
  return holding;
}

/**
 * @param {Call} call
 * @param {Function[]} functions
 * @param {boolean} holding
 * @returns {{value: any, touched?: object}} where the value may be a promise
 */
export function look(call, functions, holding) {
  const select = (/** @type {Toolbox} */ toolbox) =>
    revive(call.selector, functions, toolbox).single(Boolean(call.acting));
  const ui5 = newToolbox((subject) => {
    try {
      return select(newToolbox()) === subject;
    } catch {
      return false;
    }
  });
  /** @type {Query | undefined} */
  const query = call.selector && revive(call.selector, functions, ui5);
  const overlay = call.idle && !holding ? busyOverlay() : undefined;
  if (overlay && !query?.inScope().some((each) => overlay.contains(domOf(each)))) {
    throw new Problem("busy", { reasons: [{ kind: "busyDialog" }] });
  }
  const doubt = query && call.doubtsAbsence ? doubtOfAbsence(query) : undefined;
  if (doubt) {
    throw doubt;
  }
  const script = revive(call.script, functions, ui5);
  if (!query || call.many) {
    const matches = query?.matches();
    return {
      touched: matches?.length === 1 ? touched(matches[0]) : undefined,
      value: script(matches ?? document),
    };
  }
  const subject = query.single(Boolean(call.acting));
  return { touched: touched(subject), value: script(subject) };
}

/**
 * @param {unknown} error
 * @returns {{kind: string, details: any, hopeless: boolean}}
 */
export function plainProblem(error) {
  const { kind, details, hopeless } =
    error instanceof Problem ? error : new Problem("scriptError", { text: String(error) });
  // Descriptions are costly, so problems hold them as functions until one is reported.
  const told = Object.entries(details).map(([key, value]) => [
    key,
    typeof value === "function" ? value() : value,
  ]);
  return { kind, hopeless, details: plain(Object.fromEntries(told)) };
}
