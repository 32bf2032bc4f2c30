// What a cell would show for another row's data, by the types and formatters of its bindings.
import * as ui5 from "opa4j";

const SHOWN = [
  "text",
  "title",
  "number",
  "value",
  "label",
  "description",
  "intro",
  "info",
  "unit",
  "numberUnit",
  "displayValue",
  "additionalValue",
];

/**
 * @param {any} binding
 * @returns {any[]}
 */
function leavesOf(binding) {
  return binding.getBindings?.().flatMap(leavesOf) ?? [binding];
}

/**
 * @param {any} leaf
 * @param {any} context that of the row
 */
function readsRow(leaf, context) {
  return leaf.isRelative?.() && leaf.getContext() === context;
}

/**
 * @param {any} binding
 * @param {any} context
 * @param {RowData} data
 * @returns {any}
 */
function rawValue(binding, context, data) {
  if (binding.getBindings) {
    return binding.getBindings().map((/** @type {any} */ part) => rawValue(part, context, data));
  }
  return readsRow(binding, context) ? data(binding.getPath()) : binding.getValue();
}

/**
 * @param {any} binding
 * @param {any} context
 * @param {RowData} data
 * @param {string} [form] raw, internal, or the type of the property
 * @returns {any}
 */
function valueOf(binding, context, data, form = binding.sInternalType) {
  const [type, formatter] = [binding.getType(), binding.getFormatter()];
  if (!binding.getBindings) {
    const raw = rawValue(binding, context, data);
    if (form === "raw" || form === "internal") {
      return form === "raw" ? raw : (binding._rawToInternal?.(raw) ?? raw);
    }
    const typed = type ? type.formatValue(raw, form) : raw;
    return formatter ? formatter(typed) : typed;
  }
  const partForm = binding.bRawValues ? "raw" : binding.bInternalValues ? "internal" : undefined;
  const values = binding
    .getBindings()
    .map((/** @type {any} */ part) => valueOf(part, context, data, partForm));
  return formatter
    ? formatter(...values)
    : type
      ? type.formatValue(values, form)
      : values.join(" ");
}

/**
 * @param {Control} control
 * @param {string} name
 * @param {any} context
 * @returns {((data: RowData) => any) | undefined} nothing unless the property depends on the row
 */
export function foreseen(control, name, context) {
  const binding = control.getMetadata().hasProperty(name) && control.getBinding(name);
  if (!binding || !leavesOf(binding).some((leaf) => readsRow(leaf, context))) {
    return undefined;
  }
  return (data) => {
    try {
      return valueOf(binding, context, data);
    } catch {
      // The row would not show it either.
      return undefined;
    }
  };
}

/** @param {Control} control */
function contentOf(control) {
  return ui5
    .children(control)
    .filter(
      (each) => each.sParentAggregationName !== "dependents" && ui5.is(each, "sap.ui.core.Control"),
    );
}

/**
 * @param {Control} control in a rendered row
 * @param {any} context that row's
 * @param {boolean} [optional] whether only some rows show it, so that its fixed texts count too
 * @returns {Array<(data: RowData) => unknown[]>} nothing if all rows show the same
 */
export function textReaders(control, context, optional = false) {
  const visible = foreseen(control, "visible", context);
  if ((!visible && control.getVisible?.() === false) || control.getType?.() === "Password") {
    return [];
  }
  const varies = optional || Boolean(visible);
  const own = SHOWN.flatMap((name) => {
    const fixed = varies && control.getMetadata().getProperty(name)?.get(control);
    return foreseen(control, name, context) ?? (fixed ? () => fixed : []);
  });
  const key = control.getItemByKey && foreseen(control, "selectedKey", context);
  if (key) {
    own.push((data) => control.getItemByKey(key(data))?.getText());
  }
  const readers = contentOf(control).flatMap((each) => textReaders(each, context, varies));
  if (own.length) {
    const unit =
      ui5.is(control, "sap.m.ObjectNumber") &&
      (foreseen(control, "unit", context) ?? (() => control.getUnit()));
    readers.push((data) => {
      const texts = own.map((read) => read(data));
      return unit ? [...texts, `${texts[0]} ${unit(data)}`] : texts;
    });
  }
  return visible
    ? readers.map((read) => (data) => (visible(data) === false ? [] : read(data)))
    : readers;
}

/**
 * @param {Control} control in a rendered row
 * @param {any} context that row's
 * @param {string} [property] the one to look at, where a list's column names it
 * @returns {any} the first binding through which it shows a value of the row
 */
export function mainBinding(control, context, property) {
  const own = (property ? [property] : [...SHOWN, "percentValue", "selected", "state"])
    .map((name) => control.getMetadata().hasProperty(name) && control.getBinding(name))
    .flatMap((binding) => (binding ? leavesOf(binding) : []))
    .find((leaf) => readsRow(leaf, context));
  return (
    own ??
    contentOf(control)
      .map((each) => mainBinding(each, context))
      .find(Boolean)
  );
}
