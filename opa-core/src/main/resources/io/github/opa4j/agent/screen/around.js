// What lies around a place on the screen.
import { flatLine } from "../base/flat.js";

import { closestControl, isDom } from "../ui5/tree.js";
import { catalogued } from "./catalogue.js";
import { countsAsThing, isAppsOwn } from "./parts.js";

/**
 * @param {Element | null | undefined} element
 * @returns {Subject[]} the controls and things that it is or lies in, the nearest first
 */
export function subjectsAround(element) {
  const subjects = flatLine(element).flatMap((each) => {
    const isRoot =
      each.getRootNode() === document && each.matches("[data-sap-ui], [data-sap-ui-related]");
    return [countsAsThing(each) && each, isRoot && closestControl(each)].filter(Boolean);
  });
  return [...new Set(subjects)];
}

/**
 * @param {Element | null | undefined} element
 * @returns {RowAround | undefined} the innermost row that it is or lies in, if the catalogue knows rows
 */
export function rowAround(element) {
  const holders = subjectsAround(element).filter((each) => !isDom(each) || isAppsOwn(each));
  const find = catalogued().find((each) => each.rowAround)?.rowAround;
  return element ? find?.(element, holders) : undefined;
}
