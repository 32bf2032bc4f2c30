// Dialogs, popovers and menus.
import * as ui5 from "opa4j";
import { filterEntry, menuItems, staticArea } from "./model.js";
import { isQuotable, quoted, wordsFor } from "./words.js";

const POPUP = ".sapMDialog, .sapMPopover, .sapUiMnu";

/** @returns {Element[]} the one on top last */
export function openPopups() {
  const layer = (/** @type {Element} */ each) => Number(getComputedStyle(each).zIndex) || 0;
  return [...(staticArea()?.children ?? [])]
    .filter((each) => each.matches(POPUP) && ui5.isVisible(each))
    .sort((a, b) => layer(a) - layer(b));
}

/**
 * Steps open an overflow by themselves, and close it again.
 * @param {Element} popup
 */
export function isOverflow(popup) {
  return (
    popup.matches(".sapMOTAPopover, .sapMITBFilterPopover, .sapTntNLPopover") ||
    Boolean(popup.querySelector(".sapMITBSelectList"))
  );
}

/**
 * @param {Element} element
 * @returns {Subject | undefined} the field in whose list or calendar it is, which steps open and close by themselves
 */
export function fieldBehind(element) {
  const popup = element.closest(".sapMPopover");
  const line =
    popup && !isOverflow(popup) ? [ui5.closest(popup), ...ui5.ancestors(ui5.closest(popup))] : [];
  const appsOwn = line.findIndex((each) => each.sParentAggregationName === "dependents");
  return (
    line
      .slice(1, appsOwn < 0 ? undefined : appsOwn + 1)
      .findLast((each) => ui5.kind(each) === "field") ??
    ui5.byId(ui5.closest(popup?.querySelector("ul"))?.getParentInput?.()) ??
    line.find((each) => ui5.is(each, "sap.ui.mdc.ValueHelp"))?.getControl()
  );
}

/**
 * @param {Act | undefined} before
 * @returns {boolean} whether it has opened a menu that is still to be answered
 */
export function hasOpenMenu(before) {
  return Boolean(before?.opener ?? before?.column) && menuItems().length > 0;
}

/**
 * Words a gesture that may close the popup on top, once it has.
 * @param {Gesture} gesture Escape, or a press beside the popup
 * @returns {(() => RecordedStep[] | undefined) | undefined}
 */
export function closingAt({ element, key }) {
  const popup = openPopups().at(-1);
  if (!popup || (!key && (popup.contains(element) || popup.matches(".sapMDialog")))) {
    return undefined;
  }
  const control = ui5.closest(popup);
  const isPassing = isOverflow(popup) || Boolean(fieldBehind(popup));
  const words = popup.matches(".sapUiMnu") || isPassing ? undefined : wordsFor(control);
  const text = words ? `I close ${words}` : 'I press the key "Escape"';
  const steps = isPassing ? [] : [{ text }];
  return () => (ui5.isVisible(popup) && control.isOpen?.() !== false ? undefined : steps);
}

/** @param {Control} item */
function hasSubmenu(item) {
  const real = ui5.byId(item.getMenuItem?.()) ?? item;
  return Boolean(real.getSubmenu?.() || real.getItems?.().length);
}

/**
 * @param {Gesture} gesture
 * @param {Act | undefined} before what may have opened the menu
 * @returns {{step?: RecordedStep} | undefined} with no step for an item that only leads to others
 */
export function menuChoiceAt({ line, element }, before) {
  if (!staticArea()?.contains(element) || element.matches("input")) {
    return undefined;
  }
  const found = menuItems().find(({ item }) => line.includes(item));
  const leadsOn = line.some(
    (each) => /MenuItem/.test(each.getMetadata?.().getName()) && hasSubmenu(each),
  );
  if (leadsOn || (found && (hasSubmenu(found.item) || !ui5.isEnabled(found.item)))) {
    return {};
  }
  if (!found) {
    return undefined;
  }
  const real = ui5.byId(found.item.getMenuItem?.()) ?? found.item;
  const path = ui5
    .ancestors(real)
    .filter((each) => ui5.is(each, "sap.ui.unified.MenuItemBase") || ui5.is(each, "sap.m.MenuItem"))
    .map((each) => ui5.normalise(each.getText()))
    .reverse();
  const { column, opener } = before ?? {};

  const choice = [...path, found.text].join(" > ");
  if (!isQuotable(choice)) {
    return undefined;
  }
  const order = /^sap-icon:\/\/sort-((?:a|de)scending)$/.exec(found.item.getIcon?.() ?? "")?.[1];
  if (column) {
    const text = order
      ? `I sort ${column.table} by ${quoted(column.name)} ${order}`
      : `I choose ${quoted(found.text)} from the column ${quoted(column.name)} in ${column.table}`;
    return { step: { text } };
  }

  return { step: { text: `I choose ${quoted(choice)} from ${opener || "the open menu"}` } };
}

/**
 * @param {Gesture} gesture
 * @param {Act | undefined} before
 * @returns {Act | undefined} typing into the filter field of a column's menu
 */
export function columnFilterAt({ element }, before) {
  const column = before?.column;
  try {
    if (!column || !ui5.closest(filterEntry())?.getDomRef()?.contains(element)) {
      return undefined;
    }
  } catch {
    return undefined;
  }
  /** @type {RecordedStep[]} */
  let steps = [];
  return {
    column,
    steps: () => steps,
    takes({ key, element: box }) {
      if (key === "Enter" && "value" in box) {
        const value = quoted(String(box.value));
        steps = [{ text: `I filter ${column.table} by ${quoted(column.name)} with ${value}` }];
      }
      return Boolean(key && box.matches("input") && staticArea()?.contains(box));
    },
  };
}
