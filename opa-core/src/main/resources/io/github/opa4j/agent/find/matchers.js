// The built-in matchers. Each has the shape of a user's own: (subject, ui5, ...arguments).
import { once } from "../base/memo.js";
import { Problem } from "../base/problem.js";
import { anyIs } from "../base/text.js";
import { shownPlaceholderOf } from "../screen/fields.js";
import { isKind } from "../screen/kinds.js";
import { labelsOf, tooltipsOf } from "../screen/labels.js";
import { labelFit, nameFit } from "../screen/names.js";
import { isEnabled, obstacleTo, readOnlyObstacle } from "../screen/obstacles.js";
import { modalOver, popupAround } from "../screen/reach.js";
import { IN_CONTEXT } from "../screen/readings.js";
import { textsOf } from "../screen/texts.js";
import { isType } from "../screen/types.js";
import { isVisible } from "../screen/visibility.js";
import { isComponentNamed } from "../ui5/components.js";
import { hasProperty, i18nText, isValue, modelValue, propertyOf, splitPath } from "../ui5/data.js";
import { ownerComponentOf } from "../ui5/runtime.js";
import {
  ancestorsOf,
  childrenOf,
  domOf,
  endsWithName,
  hasId,
  idOf,
  isA,
  isDom,
  isInside,
  parentOf,
  viewNameOf,
  viewsOf,
} from "../ui5/tree.js";

/**
 * @param {Subject} subject
 * @param {string} name
 * @returns {Control[] | undefined} nothing when there is no such aggregation
 */
function aggregationOf(subject, name) {
  return !isDom(subject) && subject.getMetadata().getAggregation(name)
    ? childrenOf(subject, name)
    : undefined;
}

/**
 * @param {string | undefined} actual
 * @param {string | RegExp} wanted
 */
function isPath(actual, wanted) {
  return (
    actual !== undefined && (typeof wanted === "string" ? actual === wanted : wanted.test(actual))
  );
}

/**
 * @param {Subject} subject
 * @returns {Array<{model?: string, path?: string, value?: any}>}
 */
export function bindingPartsOf(subject) {
  return Object.values(subject.mBindingInfos ?? {}).flatMap((info) => info.parts ?? [info]);
}

/**
 * @param {Set<Subject>} subjects
 * @param {(subject: Subject) => Subject[]} relativesOf
 */
function relativesOfAll(subjects, relativesOf) {
  return new Set([...subjects].flatMap(relativesOf));
}

/** @type {Record<string, (subject: Subject, ui5: unknown, ...args: any[]) => unknown>} */
export const matchers = {
  id: (subject, _, wanted) => hasId(subject, wanted),
  fullId: (subject, _, pattern) => pattern.test(idOf(subject)),
  type: (subject, _, types) => types.some((/** @type {string} */ type) => isType(subject, type)),
  view: (subject, _, name) =>
    viewsOf(subject).some((view) => endsWithName(viewNameOf(view), name) || hasId(view, name)),
  fragment: (subject, _, id) =>
    [subject, ...ancestorsOf(subject)].some(
      (each) => !isDom(each) && `--${each.getId()}`.includes(`--${id}--`),
    ),
  component: (subject, _, name) =>
    [subject, ...ancestorsOf(subject)].some((each) => {
      const component = isA(each, "sap.ui.core.Component")
        ? each
        : !isDom(each) && ownerComponentOf(each);
      return component && isComponentNamed(component, name);
    }),
  popup(subject) {
    const element = [subject, ...ancestorsOf(subject)].map(domOf).find(Boolean);
    const popup = element && popupAround(element);
    return popup && isVisible(popup);
  },
  property: (subject, _, name, wanted) =>
    hasProperty(subject, name) && isValue(propertyOf(subject, name), wanted),
  text: (subject, _, wanted, reading) =>
    anyIs(textsOf(subject, wanted), wanted) ||
    (reading >= IN_CONTEXT && anyIs(shownPlaceholderOf(subject), wanted)),
  label: (subject, _, wanted, reading) => labelFit(subject, wanted, reading),
  tooltip: (subject, _, wanted) => anyIs(tooltipsOf(subject), wanted),
  name: (subject, _, wanted, reading) => nameFit(subject, wanted, reading),
  kind: (subject, _, kind, reading) => isKind(subject, kind, reading),
  i18nProperty(subject, _, name, key, args) {
    const text = hasProperty(subject, name) ? i18nText(subject, key, args) : undefined;
    return text !== undefined && propertyOf(subject, name) === text;
  },
  i18nLabel: (subject, _, key, args) =>
    labelsOf(subject).some(
      (label) => !isDom(label) && label.getText() === i18nText(label, key, args),
    ),
  aggregationSize(subject, _, name, least, most) {
    const size = aggregationOf(subject, name)?.length;
    return size !== undefined && size >= least && size <= most;
  },
  aggregationContent: (subject, _, name, wanted) =>
    aggregationOf(subject, name)?.some((child) => wanted.all().has(child)),
  contextPath(subject, _, model, wanted) {
    const name = model || undefined;
    // A context's path is always absolute, so its first slash can be left out.
    const absolute = typeof wanted === "string" ? wanted.replace(/^\/?/, "/") : wanted;
    return (
      isPath(subject.getBindingContext?.(name)?.getPath(), absolute) ||
      isPath(subject.getElementBinding?.(name)?.getPath(), wanted)
    );
  },
  propertyPath: (subject, _, model, wanted) =>
    bindingPartsOf(subject).some(
      (part) => (part.model ?? "") === model && isPath(part.path, wanted),
    ),
  boundConstant: (subject, _, wanted) =>
    bindingPartsOf(subject).some((part) => "value" in part && isValue(part.value, wanted)),
  contextData(subject, _, path, wanted) {
    if (!subject.getBindingContext?.(splitPath(path).model)) {
      return false;
    }
    const value = modelValue(subject, path);
    // OData sends large numbers and decimals as text.
    return (
      isValue(value, wanted) ||
      (typeof wanted === "number" &&
        typeof value === "string" &&
        value !== "" &&
        Number(value) === wanted)
    );
  },
  inside: (subject, _, wanted) => isInside(subject, wanted.containers()),
  parent: (subject, _, wanted) => wanted.containers().has(parentOf(subject)),
  child: (subject, _, wanted) =>
    once(wanted, () => relativesOfAll(wanted.shown(), (each) => [parentOf(each)])).has(subject),
  descendant(subject, _, wanted) {
    if (isDom(subject)) {
      return [...wanted.shown()].some((each) => isInside(each, new Set([subject])));
    }
    return once(wanted, () => relativesOfAll(wanted.shown(), ancestorsOf)).has(subject);
  },
  sibling(subject, _, wanted) {
    const parent = (/** @type {Subject} */ each) =>
      isDom(each) ? each.parentElement : parentOf(each);
    return [...wanted.shown()].some(
      (each) => each !== subject && parent(each) && parent(each) === parent(subject),
    );
  },
  enabled: (subject) => isEnabled(subject),
  editable: (subject) => isEnabled(subject) && !readOnlyObstacle(subject),
  interactable: (subject) => isVisible(subject) && !modalOver(subject) && !obstacleTo(subject),
  own: (subject, _, matcher) => Boolean(matcher(subject)),
  among: (subject, _, alternatives) =>
    Math.max(
      0,
      ...alternatives.map((/** @type {import("./query.js").Query} */ each) => each.fitOf(subject)),
    ),
  not(subject, _, unwanted) {
    const [doubt] = unwanted.all().size ? [] : unwanted.doubts();
    if (doubt instanceof Problem && doubt.kind !== "noScope") {
      throw doubt;
    }
    return !unwanted.all().has(subject);
  },
};

/**
 * @param {string} name
 * @param {any[]} args
 * @returns {BoundScript} a built-in matcher, as Java would have sent it
 */
export function criterion(name, ...args) {
  /** @type {any} */
  const bound = (/** @type {Subject} */ subject, /** @type {number} */ reading) =>
    matchers[name](subject, null, ...args, reading);
  return Object.defineProperties(bound, { name: { value: name }, args: { value: args } });
}
