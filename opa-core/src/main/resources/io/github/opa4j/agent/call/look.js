// One look at the page on behalf of one call from Java.
import { inOneLook } from "../base/memo.js";
import { Mention, Problem } from "../base/problem.js";
import { objectionToAbsence } from "../find/absence.js";
import { rememberFound, rememberScreen } from "../find/memory.js";
import { noteSelection } from "../find/selection.js";
import { describe } from "../find/suggest.js";
import { scrollToUnloaded } from "../find/unscrolled.js";
import { busyOverlay, unfinishedWork, unfinishedWorkInFrames } from "../idle/idle.js";
import { requireAppDocument } from "../page/lifecycle.js";
import { fatalStandstill } from "../page/mishaps.js";
import { recordMessages } from "../page/observers.js";
import { noteComponents } from "../ui5/components.js";
import { plain } from "../ui5/data.js";
import { closestControl, domOf, isDom, stableIdOf, viewNameOf, viewsOf } from "../ui5/tree.js";
import { revive } from "./revive.js";

/** @param {Subject} subject */
function isInThisDocument(subject) {
  return !isDom(subject) || subject.ownerDocument === document;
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
 * @param {Subject} subject
 * @returns {string | undefined} what it holds, if it is a password field
 */
function passwordIn(subject) {
  const field = isDom(subject) ? subject : subject.getFocusDomRef?.();
  return field?.type === "password" ? field.value : undefined;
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
  const standstill = fatalStandstill(reasons);
  if (standstill && awaited.length) {
    throw standstill;
  }
  if (awaited.length) {
    throw new Problem("busy", { reasons: awaited });
  }
  return holding;
}

/**
 * @param {Call} call
 * @param {Code} code
 * @param {boolean} holding
 * @returns {{value: any, touched?: object, password?: string}} where the value may be a promise
 */
export function look(call, code, holding) {
  /** @type {import("../find/query.js").Query | undefined} */
  const query = call.selector && revive(call.selector, code);
  query?.readFor(call);
  if (call.idle) {
    rememberScreen();
  }
  const overlay = call.idle && !holding ? busyOverlay() : undefined;
  if (overlay && !query?.inScope().some((each) => overlay.contains(domOf(each)))) {
    throw new Problem("busy", { reasons: [{ kind: "busyDialog" }] });
  }
  if (call.idle && query?.isOfScreen && window.length && !query.matches().some(isInThisDocument)) {
    const reasons = unfinishedWorkInFrames(revive(call.ignored, code));
    if (reasons.length) {
      throw new Problem("busy", { reasons });
    }
  }
  const objection = query && call.doubtsAbsence ? objectionToAbsence(query, holding) : undefined;
  if (objection) {
    throw objection;
  }
  const script = revive(call.script, code);
  if (!query || call.many) {
    const matches = query?.matches();
    noteSelection({ query, stillHolds: () => true });
    return {
      touched: matches?.length === 1 ? touched(matches[0]) : undefined,
      value: script(matches ?? document),
    };
  }
  scrollToUnloaded(query);
  const subject = query.single(Boolean(call.acting));
  const stillHolds = () => {
    try {
      return (
        inOneLook(() => revive(call.selector, code).readFor(call).single(Boolean(call.acting))) ===
        subject
      );
    } catch {
      return false;
    }
  };
  rememberFound(query.kind, query.name);
  noteSelection({ query, stillHolds, wanted: query.wanted });
  return { touched: touched(subject), password: passwordIn(subject), value: script(subject) };
}

/**
 * @param {unknown} error
 * @returns {{kind: string, details: any, hopeless: boolean}}
 */
export function plainProblem(error) {
  const { kind, details, hopeless } =
    error instanceof Problem ? error : new Problem("scriptError", { text: String(error) });
  /** @type {(value: any) => any} */
  const told = (value) => {
    if (Array.isArray(value)) {
      return value.map(told);
    }
    return value instanceof Mention ? describe(value.subject) : value;
  };
  const entries = inOneLook(() =>
    Object.entries(details).map(([key, value]) => [key, told(value)]),
  );
  return { kind, hopeless, details: plain(Object.fromEntries(entries)) };
}
