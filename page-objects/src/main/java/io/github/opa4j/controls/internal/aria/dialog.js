import * as ui5 from "opa4j";
import { hasRole, outermost } from "./walk.js";

/**
 * @param {Subject} dialog
 * @returns {{titles: string[], buttons: string[]}} without a footer, all of its buttons
 */
export function contentsByRoles(dialog) {
  const root = /** @type {Element} */ (ui5.element(dialog));
  const shown = (/** @type {Element} */ place, /** @type {RegExp} */ role) =>
    outermost(place, hasRole(role)).filter(ui5.isVisible);
  const footer = outermost(root, (each) => each.localName === "footer").at(-1);
  return {
    titles: shown(root, /^heading$/)
      .slice(0, 1)
      .map(ui5.shownText),
    buttons: shown(footer ?? root, /^button$/).map(
      (each) =>
        ui5.shownText(each) ||
        ui5.normalise(each.getAttribute("title") ?? each.getAttribute("aria-label")),
    ),
  };
}
