// The built-in matchers. Each has the shape of a user's own: (subject, ui5, ...arguments).
import { once } from "../base/memo.js";
import { Problem } from "../base/problem.js";
import {
  headingsOf,
  isLabel,
  labelTexts,
  labelsOf,
  neighbourOfLooseLabel,
  tooltipsOf,
  weakNamesOf,
} from "../screen/labels.js";
import { isEnabled, obstacleTo, readOnlyObstacle } from "../screen/obstacles.js";
import { isField, isText, textsOf } from "../screen/texts.js";
import { isVisible, modalOver, popupAround } from "../screen/visibility.js";
import { isComponentNamed } from "../ui5/components.js";
import { hasProperty, i18nText, isValue, modelValue, propertyOf, splitPath } from "../ui5/data.js";
import { allControls, ownerComponentOf } from "../ui5/runtime.js";
import {
  ancestorsOf,
  childrenOf,
  domOf,
  endsWithName,
  endsWithStableId,
  isA,
  isDom,
  isInside,
  parentOf,
  templateIdOf,
  viewNameOf,
  viewsOf,
} from "../ui5/tree.js";

/** How well a name fits. Of the matches, only those with the best fit count. */
export const FIT = { id: 5, label: 4, looseLabel: 3, hint: 2, labelItself: 1 };

/**
 * @param {Subject} subject
 * @param {string | RegExp} wanted
 */
function hasId(subject, wanted) {
  const id = isDom(subject) ? subject.id : subject.getId();
  if (typeof wanted !== "string") {
    return wanted.test(id.split("--").pop() ?? id) || (!id.includes("--") && wanted.test(id));
  }
  return (
    endsWithStableId(id, wanted) ||
    (!isDom(subject) &&
      id.includes(`${wanted}-`) &&
      endsWithStableId(templateIdOf(subject), wanted))
  );
}

/**
 * @param {string[]} texts
 * @param {string | RegExp} wanted
 */
function anyIs(texts, wanted) {
  return texts.some((text) => isText(text, wanted));
}

/**
 * @param {Subject} subject
 * @param {string | RegExp} wanted
 */
function labelFit(subject, wanted) {
  if (anyIs(labelsOf(subject).flatMap(labelTexts), wanted)) {
    return FIT.label;
  }
  const neighbours = once(`loose ${wanted}`, () => {
    const labels = allControls().filter((each) => isLabel(each) && anyIs(labelTexts(each), wanted));
    return new Set(labels.map(neighbourOfLooseLabel));
  });
  return neighbours.has(subject) ? FIT.looseLabel : 0;
}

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
  const bare = (/** @type {string} */ path) => path.replace(/^\//, "");
  return (
    actual !== undefined &&
    (typeof wanted === "string" ? bare(actual) === bare(wanted) : wanted.test(actual))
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
  fullId: (subject, _, pattern) => pattern.test(isDom(subject) ? subject.id : subject.getId()),
  type: (subject, _, types) => types.some((/** @type {string} */ type) => isA(subject, type)),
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
  text: (subject, _, wanted) => anyIs(textsOf(subject, wanted), wanted),
  label: (subject, _, wanted) => labelFit(subject, wanted),
  tooltip: (subject, _, wanted) => anyIs(tooltipsOf(subject), wanted),
  name(subject, _, wanted) {
    if (hasId(subject, wanted)) {
      return FIT.id;
    }
    // What was typed into a field does not name it.
    if (!isField(subject) && anyIs(textsOf(subject, wanted), wanted)) {
      return isLabel(subject) ? FIT.labelItself : FIT.label;
    }
    if (anyIs(tooltipsOf(subject), wanted)) {
      return FIT.label;
    }
    if (anyIs(headingsOf(subject), wanted)) {
      return FIT.looseLabel;
    }
    return labelFit(subject, wanted) || (anyIs(weakNamesOf(subject), wanted) && FIT.hint);
  },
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
    return (
      isPath(subject.getBindingContext?.(name)?.getPath(), wanted) ||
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
