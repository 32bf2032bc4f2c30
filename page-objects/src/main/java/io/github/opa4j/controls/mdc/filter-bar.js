import * as ui5 from "opa4j";
import { pickNamed } from "../spi/pick-named.js";

/**
 * @param {Control} bar
 * @returns {Control[]}
 */
function filtersOf(bar) {
  return bar.getFilterItems().filter(ui5.isVisible);
}

/** @param {Control} bar */
export function filterNames(bar) {
  return filtersOf(bar).map((each) => ui5.normalise(each.getLabel()));
}

/**
 * @param {Control} bar
 * @param {Toolbox} _
 * @param {string} name
 */
export function filterNamed(bar, _, name) {
  return pickNamed(filtersOf(bar), "filter", name, (each) => [
    each.getLabel(),
    each.getPropertyKey(),
  ]);
}

/**
 * @param {Control} owner a filter bar or a table
 * @returns {Control | undefined}
 */
export function settingsButton(owner) {
  return ui5.byId(`${owner.getId()}-btnAdapt`) ?? ui5.byId(`${owner.getId()}-settings`);
}
