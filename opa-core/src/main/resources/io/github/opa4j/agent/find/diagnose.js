// The costly part of an explanation, gathered once, after a step has failed.
import { labelTexts, labelsOf, tooltipsOf, weakNamesOf } from "../screen/labels.js";
import { textsOf } from "../screen/texts.js";
import { collapsedAround, isOffered, isVisible, overflowButtonOf } from "../screen/visibility.js";
import { knownComponentNames } from "../ui5/components.js";
import { hasProperty, modelValue, plain, propertyOf } from "../ui5/data.js";
import {
  ancestorsOf,
  childrenOf,
  closestControl,
  domOf,
  isDom,
  stableIdOf,
  viewNameOf,
  viewsOf,
} from "../ui5/tree.js";
import { bindingPartsOf } from "./matchers.js";
import { describe } from "./suggest.js";

const MOST_MISSES = 3;
const MOST_COMPARED = 3000;
const LONGEST_COMPARED = 80;

/** What a subject has in the place that a matcher looks at. @type {Record<string, (subject: Subject, ...args: any[]) => any[]>} */
const observations = {
  id: (subject) => [isDom(subject) ? subject.id : stableIdOf(subject)],
  type: (subject) => [subject.getMetadata?.().getName()],
  view: (subject) => viewsOf(subject).slice(0, 1).map(viewNameOf),
  component: () => knownComponentNames(),
  text: (subject) => textsOf(subject),
  label: (subject) => labelsOf(subject).flatMap(labelTexts),
  tooltip: (subject) => tooltipsOf(subject),
  name: (subject) =>
    ["id", "text", "label", "tooltip"]
      .flatMap((each) => observations[each](subject))
      .concat(weakNamesOf(subject)),
  property: (subject, name) => (hasProperty(subject, name) ? [propertyOf(subject, name)] : []),
  i18nProperty: (subject, name) => observations.property(subject, name),
  aggregationSize: (subject, name) =>
    subject.getMetadata?.().getAggregation(name) ? [childrenOf(subject, name).length] : [],
  contextPath: (subject, model) => [subject.getBindingContext?.(model || undefined)?.getPath()],
  propertyPath: (subject) => bindingPartsOf(subject).map((part) => part.path),
  contextData(subject, path) {
    try {
      return [modelValue(subject, path)];
    } catch {
      return [];
    }
  },
};

/**
 * @param {unknown} one
 * @param {unknown} other
 * @returns {number} from 0 for the same text to 1 for nothing in common
 */
function distance(one, other) {
  const [a, b] = [one, other].map((each) => String(each).toLowerCase().slice(0, LONGEST_COMPARED));
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  const edits = row[b.length] / Math.max(a.length, b.length, 1);
  return a.length > 2 && b.length > 2 && (a.includes(b) || b.includes(a)) ? edits / 2 : edits;
}

/**
 * @param {Subject} subject
 * @returns {Record<string, any>} why it cannot be seen
 */
export function whyHidden(subject) {
  const line = [subject, ...ancestorsOf(subject)];
  const by = (/** @type {string} */ how, /** @type {Subject} */ cause) => ({
    how,
    cause: cause === subject ? undefined : describe(cause),
  });
  const switchedOff = line.find((each) => each.getVisible?.() === false);
  const closed = line.find((each) => each.isOpen?.() === false && !isVisible(each));
  if (switchedOff || closed) {
    return switchedOff ? by("visibleFalse", switchedOff) : by("closed", closed);
  }
  if (overflowButtonOf(subject)) {
    return by("overflow", subject);
  }
  const element = domOf(subject);
  for (let each = element; each; each = each.parentElement) {
    const style = getComputedStyle(each);
    const inherited =
      each.parentElement && getComputedStyle(each.parentElement).visibility === style.visibility;
    const rule =
      style.display === "none"
        ? "display: none"
        : style.opacity === "0"
          ? "opacity: 0"
          : style.visibility === "hidden" && !inherited && "visibility: hidden";
    if (rule) {
      const control = closestControl(each);
      return {
        ...by(
          each.matches(".sapMNavItem") ? "otherPage" : "style",
          control && domOf(control) === each ? control : each,
        ),
        rule,
      };
    }
  }
  const collapsed = element && collapsedAround(element);
  return collapsed
    ? by("collapsed", closestControl(collapsed) ?? collapsed)
    : by("notRendered", subject);
}

/**
 * @param {Subject} subject
 * @param {Record<string, any>} [more]
 */
function miss(subject, more) {
  return {
    ...describe(subject),
    hidden: isVisible(subject) ? undefined : whyHidden(subject),
    box: boxOf(subject),
    ...more,
  };
}

/** @param {Subject} subject */
function boxOf(subject) {
  const box = isVisible(subject) ? domOf(subject)?.getBoundingClientRect() : undefined;
  return box && { left: box.left, top: box.top, width: box.width, height: box.height };
}

/**
 * @param {Subject[]} pool
 * @param {BoundScript} criterion the one that none of the pool met
 */
function nearestMisses(pool, { name, args }) {
  const observe = observations[name ?? ""];
  const wanted = name === "type" ? args[0][0] : args.at(-1);
  const seenFirst = [...pool.filter(domOf), ...pool.filter((each) => !domOf(each))].slice(
    0,
    MOST_COMPARED,
  );
  if (!observe) {
    return seenFirst
      .filter(isOffered)
      .slice(0, MOST_MISSES)
      .map((subject) => miss(subject));
  }
  const scored = seenFirst.flatMap((subject) => {
    const values = observe(subject, ...args).filter((value) => value !== undefined && value !== "");
    const [best] = values
      .map((value) => ({ value, score: distance(value, wanted?.source ?? wanted) }))
      .sort((a, b) => a.score - b.score);
    return best
      ? [{ subject, value: best.value, score: best.score + (isOffered(subject) ? 0 : 0.1) }]
      : [];
  });
  const nearest = scored
    .sort((a, b) => a.score - b.score)
    .filter(
      (each, index) =>
        pool.length <= MOST_MISSES ||
        scored.findIndex((other) => other.value === each.value) === index,
    );
  return nearest
    .slice(0, MOST_MISSES)
    .map(({ subject, value }) => miss(subject, { matcher: name, has: plain(value) }));
}

/**
 * How many candidates each part of a selector left, and what came nearest.
 * @param {import("./query.js").Query} query
 * @returns {Record<string, any>}
 */
export function diagnose(query) {
  const { scope, criteria } = query.selector;
  const candidates = query.candidates();
  if (scope && !scope.containers().size) {
    return { scope: diagnose(scope) };
  }
  const existing = query.existing();
  const shown = query.inScope().filter(isOffered);
  const fatal = query.stages.findIndex((stage) => !stage.length);
  const inScope = (/** @type {Subject[]} */ pool) => {
    const inside = scope ? query.within(pool) : pool;
    return inside.length ? inside : pool;
  };
  const unseen = existing.length ? existing : candidates;
  return {
    stages: query.stages.map((stage) => stage.length),
    inScope: query.inScope().length,
    shown: shown.length,
    secret: existing.some(
      (subject) => subject.getType?.() === "Password" || subject.type === "password",
    ),
    boxes: shown.slice(0, MOST_MISSES).map(boxOf).filter(Boolean),
    misses:
      fatal > 0
        ? nearestMisses(inScope(query.stages[fatal - 1]), criteria[fatal - 1])
        : shown.length
          ? []
          : unseen.slice(0, MOST_MISSES).map((subject) => miss(subject)),
    doubts: shown.length ? [] : query.doubts().map(({ kind, details }) => ({ kind, details })),
  };
}
