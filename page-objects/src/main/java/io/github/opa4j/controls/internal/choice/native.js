import * as ui5 from "opa4j";
import { pickOption } from "./pick-option.js";

/**
 * @param {HTMLSelectElement | HTMLInputElement} element
 */
export function readNative(element) {
  if (element instanceof HTMLInputElement) {
    return { values: [element.indeterminate ? "mixed" : String(element.checked)] };
  }
  const selected = [...element.selectedOptions];
  return {
    values: selected.map((each) => ui5.normalise(each.label)),
    keys: selected.map((each) => each.value),
    options: [...element.options]
      .filter((each) => !each.matches(":disabled"))
      .map((each) => ui5.normalise(each.label)),
  };
}

/**
 * Lists options as options.js does. The target of each is how many arrow keys away it is.
 * @param {HTMLSelectElement} select
 */
function nativeOptions(select) {
  const stops = [...select.options].filter((each) => !each.matches(":disabled, [hidden]"));
  const from = select.selectedIndex;
  return [...select.options].map((option) => ({
    text: ui5.normalise(option.label),
    key: option.value,
    enabled: stops.includes(option),
    target:
      stops.filter(({ index }) => index > from && index <= option.index).length -
      stops.filter(({ index }) => index < from && index >= option.index).length,
  }));
}

/**
 * @param {HTMLSelectElement} select
 * @param {Toolbox} _
 * @param {string} name
 */
export function distanceTo(select, _, name) {
  return pickOption(select, nativeOptions(select), name, false).target;
}
