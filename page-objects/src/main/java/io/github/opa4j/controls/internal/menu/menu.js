import * as ui5 from "opa4j";
import { menuItems } from "./items.js";

/**
 * @returns {Element} the popup of the menu or submenu that was opened last
 */
export function lastMenu() {
  const [first] = menuItems();
  if (!first) {
    throw ui5.problem("noOpenMenu");
  }
  return first.menu;
}

/**
 * @param {Subject} control
 * @returns {Subject | undefined} what to press to open its menu; nothing if it is an open menu
 */
export function opener(control) {
  if (control instanceof Element && control.parentElement?.id === "sap-ui-static") {
    return undefined;
  }
  if (
    ["sap.m.Menu", "sap.ui.unified.Menu", "sap.m.ActionSheet"].some((type) => ui5.is(control, type))
  ) {
    if (![control, ...ui5.children(control)].some(ui5.isVisible)) {
      throw ui5.problem("menuClosed");
    }
    return undefined;
  }
  const button = ui5.is(control, "sap.m.MenuButton") ? control.getAggregation("_button") : control;
  return ui5.is(button, "sap.m.SplitButton") ? button.getAggregation("_arrowButton") : button;
}

/**
 * @param {Subject} control
 */
export function hasOpener(control) {
  return Boolean(opener(control));
}

/**
 * @param {Element} menu
 */
export function closeButton(menu) {
  return ui5.closest(menu)?.getEndButton?.();
}
