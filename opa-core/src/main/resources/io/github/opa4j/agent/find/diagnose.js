// The costly part of an explanation, gathered once, after a step has failed.
import { distance } from "../base/text.js";
import { isKind, kindOf } from "../screen/kinds.js";
import { labelTexts, labelsOf, tooltipsOf } from "../screen/labels.js";
import { allNamesOf } from "../screen/names.js";
import { isAppsOwn, thingsFor } from "../screen/parts.js";
import { isOffered, isTuckedAway } from "../screen/reach.js";
import { DIRECT, IN_CONTEXT, LOOSE } from "../screen/readings.js";
import { isWidget } from "../screen/roles.js";
import { textsOf } from "../screen/texts.js";
import { hidingOf, isVisible } from "../screen/visibility.js";
import { knownComponentNames } from "../ui5/components.js";
import { hasProperty, modelValue, plain, propertyOf } from "../ui5/data.js";
import {
  ancestorsOf,
  childrenOf,
  closestControl,
  domOf,
  idOf,
  isDom,
  stableIdOf,
  viewNameOf,
  viewsOf,
} from "../ui5/tree.js";
import { bindingPartsOf } from "./matchers.js";
import { mendsOf, textsInside, withinReach } from "./mend.js";
import { describe } from "./suggest.js";

const MOST_MISSES = 3;
const MOST_COMPARED = 3000;
const OTHER_KIND = 0.15;
const HIDDEN = 0.1;
const FAR = 0.5;

/** What a subject has in the place that a matcher looks at. @type {Record<string, (subject: Subject, ...args: any[]) => any[]>} */
const observations = {
  id: (subject) => [
    isDom(subject) ? (isAppsOwn(subject) ? idOf(subject) : "") : stableIdOf(subject),
  ],
  type: (subject) => [subject.getMetadata?.().getName()],
  view: (subject) => viewsOf(subject).slice(0, 1).map(viewNameOf),
  component: () => knownComponentNames(),
  text: (subject) => textsOf(subject),
  label: (subject) => labelsOf(subject).flatMap(labelTexts),
  tooltip: (subject) => tooltipsOf(subject),
  name: (subject) => [...observations.id(subject), ...allNamesOf(subject)],
  kind: (subject) => [kindOf(subject)],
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
  if (isTuckedAway(subject)) {
    return by("overflow", subject);
  }
  const element = domOf(subject);
  const hiding = element && hidingOf(element)?.();
  if (!hiding?.rule && !hiding?.collapsed) {
    return by("notRendered", subject);
  }
  const control = closestControl(hiding.by);
  const cause = control && (hiding.collapsed || domOf(control) === hiding.by) ? control : hiding.by;
  const how = hiding.by.matches(".sapMNavItem") ? "otherPage" : "style";
  return { ...by(hiding.collapsed ? "collapsed" : how, cause), rule: hiding.rule };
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
 * @param {string} [kind] the one that is asked for
 */
function nearestMisses(pool, { name, args }, kind = "control") {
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
    const isFar =
      pool.length > MOST_MISSES &&
      /^(id|name|text|label|tooltip)$/.test(name ?? "") &&
      typeof wanted === "string" &&
      best?.score > FAR;
    return best && !isFar
      ? [
          {
            subject,
            value: best.value,
            score:
              best.score +
              (isOffered(subject) ? 0 : HIDDEN) +
              (isKind(subject, kind) ? 0 : OTHER_KIND),
          },
        ]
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
 * @param {import("./query.js").Query} query
 * @returns {Subject[]} what it would look at for any kind
 */
function namedThings(query) {
  const others = query.selector.criteria.filter(({ name }) => name !== "kind" && name !== "name");
  const things = thingsFor(IN_CONTEXT, {}).filter(
    (each) => isVisible(each) && (isAppsOwn(each) || isWidget(each)),
  );
  return [...new Set([...query.stages[0], ...things])].filter((subject) =>
    others.every((other) => other(subject, DIRECT)),
  );
}

/**
 * @param {import("./query.js").Query} query
 * @returns {Array<{kind: string, details: object}>} a cause, if the name is there but the kind is not
 */
function wrongKind(query) {
  const [namesake] =
    query.kind && !query.existing().length ? query.ofAnyKind().filter(isOffered) : [];
  const lacking = query.selector.criteria.find(
    ({ name, args }) => name === "kind" && namesake && !isKind(namesake, args[0], LOOSE),
  );
  return lacking && query.wanted !== undefined
    ? [
        {
          kind: "wrongKind",
          details: { name: query.wanted, wanted: lacking.args[0], subject: describe(namesake) },
        },
      ]
    : [];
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
  // A namesake of another kind is the nearest miss there is.
  const named =
    query.kind && /^(kind|name)$/.test(criteria[fatal - 1]?.name)
      ? criteria.find(({ name }) => name === "name")
      : undefined;
  const unseen = existing.length ? existing : candidates;
  const mends = mendsOf(query);
  return {
    asked: { name: typeof query.wanted === "string" ? query.wanted : undefined, kind: query.kind },
    mends,
    reachable: shown.length || mends.length ? [] : withinReach(query),
    texts: query.kind && shown.length === 1 ? textsInside(shown) : [],
    stages: query.stages.map((stage) => stage.length),
    inScope: query.inScope().length,
    shown: shown.length,
    secret: existing.some(
      (subject) => subject.getType?.() === "Password" || subject.type === "password",
    ),
    boxes: shown.slice(0, MOST_MISSES).map(boxOf).filter(Boolean),
    misses:
      fatal > 0
        ? nearestMisses(
            inScope(named ? namedThings(query) : query.stages[fatal - 1]),
            named ?? criteria[fatal - 1],
            query.kind,
          )
        : shown.length
          ? []
          : unseen.slice(0, MOST_MISSES).map((subject) => miss(subject)),
    doubts: shown.length
      ? []
      : [...query.doubts().map(({ kind, details }) => ({ kind, details })), ...wrongKind(query)],
  };
}
