// Properties, models and bindings, as values that survive the trip to Java.
import { Problem } from "../base/problem.js";
import { bundleOf, libraryBundle, loadedLibraries } from "./runtime.js";
import { isDom } from "./tree.js";

const DEEPEST_VALUE = 8;

/**
 * @param {any} value
 * @param {any[]} [around] the objects that hold it
 * @returns {any} JSON data: dates as ISO text, controls as their IDs, cycles cut
 */
export function plain(value, around = []) {
  if (value === null || typeof value !== "object") {
    if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) {
      return String(value);
    }
    return typeof value === "function" || typeof value === "symbol" ? null : (value ?? null);
  }
  if (value instanceof Date) {
    return Number.isNaN(value.getTime()) ? null : value.toISOString();
  }
  if (typeof value.getMetadata === "function") {
    return value.getId?.() ?? value.getPath?.() ?? String(value);
  }
  if (
    value instanceof Node ||
    value === window ||
    around.includes(value) ||
    around.length > DEEPEST_VALUE
  ) {
    return value instanceof Element ? value.id : null;
  }
  const inside = [...around, value];
  if (Array.isArray(value)) {
    return value.map((item) => plain(item, inside));
  }
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item, inside)]));
}

/**
 * @param {Subject} subject
 * @param {string} name
 */
export function hasProperty(subject, name) {
  if (isDom(subject)) {
    return name in subject || subject.hasAttribute(name);
  }
  const metadata = subject.getMetadata();
  return Boolean(
    metadata.getProperty(name) ??
    metadata.getAssociation(name) ??
    metadata.getAggregation(name)?.altTypes,
  );
}

/**
 * @param {Control} control
 * @param {"property" | "aggregation" | "event"} what
 * @param {string} name
 */
export function unknownMember(control, what, name) {
  const metadata = isDom(control) ? undefined : control.getMetadata();
  const all = {
    property: "getAllProperties",
    aggregation: "getAllAggregations",
    event: "getAllEvents",
  };
  const known = Object.keys(metadata?.[all[what]]() ?? {});
  return new Problem(
    "unknownMember",
    { what, name, known, type: metadata?.getName() ?? control.localName },
    true,
  );
}

/**
 * @param {Subject} subject
 * @param {string} name a property, an association, or an aggregation that may be text
 */
export function propertyOf(subject, name) {
  if (!hasProperty(subject, name)) {
    throw unknownMember(subject, "property", name);
  }
  if (isDom(subject)) {
    return name in subject ? /** @type {any} */ (subject)[name] : subject.getAttribute(name);
  }
  const metadata = subject.getMetadata();
  return (
    metadata.getProperty(name) ??
    metadata.getAssociation(name) ??
    metadata.getAggregation(name)
  ).get(subject);
}

/**
 * @param {any} actual
 * @param {any} wanted a pattern to find in the value's text, or the value itself
 */
export function isValue(actual, wanted) {
  if (wanted instanceof RegExp) {
    return actual !== null && actual !== undefined && wanted.test(String(actual));
  }
  return wanted !== null && typeof wanted === "object"
    ? JSON.stringify(plain(actual)) === JSON.stringify(wanted)
    : plain(actual) === wanted;
}

/**
 * @param {string} path as in a view: `model>path` or `path`
 * @returns {{model: string | undefined, path: string}}
 */
export function splitPath(path) {
  const [, model, rest] = /^(?:([^/>(]*)>)?(.*)$/s.exec(path) ?? [];
  return { model: model || undefined, path: rest };
}

/**
 * Reads what a model has loaded. It never makes the model send a request.
 * @param {Control} control
 * @param {string} fullPath absolute, or relative to the control's binding context
 */
export function modelValue(control, fullPath) {
  const { model: name, path } = splitPath(fullPath);
  const model = control.getModel?.(name);
  const context = control.getBindingContext?.(name);
  if (!model) {
    throw new Problem("noModel", { name: name ?? "" });
  }
  if (!path.startsWith("/")) {
    if (!context) {
      throw new Problem("noContext", { name: name ?? "" });
    }
    return context.getObject(path);
  }
  if (!model.isA?.("sap.ui.model.odata.v4.ODataModel")) {
    return model.getProperty(path);
  }
  // A V4 model keeps its data in the bindings.
  const contexts = (model.getAllBindings?.() ?? []).flatMap((/** @type {any} */ binding) => [
    ...(binding.getCurrentContexts?.() ?? []),
    binding.getBoundContext?.(),
  ]);
  const holder = contexts.find(
    (/** @type {any} */ each) => each && `${path}/`.startsWith(`${each.getPath()}/`),
  );
  return holder?.getObject(path.slice(holder.getPath().length + 1));
}

/**
 * @param {Control} holder a control or component that has the resource model
 * @param {string} fullKey `key` in the model `i18n`, `model>key`, `sap.m>key` for that
 *   library's bundle, or `library>key` for the bundle of the holder's own library
 * @param {any[]} [args]
 * @returns {string | undefined}
 */
export function i18nText(holder, fullKey, args = []) {
  const { model = "i18n", path: key } = splitPath(fullKey);
  const library = model === "library" ? holder.getMetadata().getLibraryName() : model;
  const bundle =
    bundleOf(holder.getModel?.(model)) ??
    (library in loadedLibraries() ? libraryBundle(library) : undefined);
  const text = bundle?.getText(key, args.length ? args : undefined, true);
  // Old versions answer an unknown key with the key.
  return text === null || text === undefined || (text === key && !bundle.hasText?.(key))
    ? undefined
    : String(text);
}
