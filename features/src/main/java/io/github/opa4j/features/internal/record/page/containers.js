// What a press means on a part by which a container is worked.
import * as ui5 from "opa4j";
import { isDom, navigationItemNames } from "./model.js";
import { isQuotable, quoted, stepOn, wordsFor } from "./words.js";

/** @typedef {(gesture: Gesture) => RecordedStep[] | undefined} Reading */

/**
 * @param {string} name
 * @param {Subject} container
 */
function selecting(name, container) {
  const step = (/** @type {string} */ words) =>
    `I select ${quoted(ui5.normalise(name))} in ${words}`;
  return [stepOn(wordsFor(container), step, `a ${ui5.kind(container)}`)];
}

/**
 * @param {Subject} subject
 * @param {boolean} expanded
 * @param {string} what
 */
function toggling(subject, expanded, what) {
  const verb = expanded ? "collapse" : "expand";
  return [stepOn(wordsFor(subject), (words) => `I ${verb} ${words}`, what)];
}

/** @param {Control} control */
const isOverflowTab = (control) =>
  ui5.is(control, "sap.m.IconTabFilter") && control._isOverflow?.();

/** Steps open an overflow by themselves. @type {Reading} */
function overflowSteps({ line, element }) {
  const isOverflowButton = (/** @type {Subject} */ each) =>
    !isDom(each) && (each.getParent()?._getOverflowButton?.() === each || isOverflowTab(each));
  const opens =
    line.some(isOverflowButton) ||
    element.closest(".sapMITBFilterExpandIcon, .sapMITBFilterExpandBtn");
  return opens ? [] : undefined;
}

/** @type {Reading} */
function tabSteps({ line }) {
  const tab = line.find((each) => each._oRealItem)?._oRealItem;
  const bar =
    tab && ui5.ancestors(tab).findLast((each, at) => at < 4 && ui5.kind(each) === "tab bar");
  return bar ? selecting(tab.getText() || tab.getKey(), bar) : undefined;
}

/** @type {Reading} */
function wizardSteps({ line, element }) {
  const marker = element.closest(".sapMWizardProgressNavStep");
  const wizard = marker && line.find((each) => ui5.kind(each) === "wizard");
  if (!wizard) {
    return undefined;
  }
  const markers = [...(marker.parentElement?.querySelectorAll(".sapMWizardProgressNavStep") ?? [])];
  // Only the steps that have been reached take a press.
  const reached = wizard._aStepPath[markers.indexOf(marker)];
  return reached ? selecting(reached.getTitle() || ui5.stableId(reached), wizard) : [];
}

/** @type {Reading} */
function navigationSteps({ line, element }) {
  const shown = line.find((each) => ui5.is(each, "sap.tnt.NavigationListItem"));
  // The popover of a narrow navigation has copies, with the IDs of the items as their keys.
  const item = (element.closest(".sapTntNLPopup") && ui5.byId(shown?.getKey())) || shown;
  const holders = item
    ? ui5.ancestors(item).filter((each) => ui5.kind(each) === "side navigation")
    : [];
  if (!holders.length || !ui5.isEnabled(item)) {
    return undefined;
  }
  if (item === shown && item.getItems().length) {
    if (!holders[0].getExpanded()) {
      // It only opens that popover, which a step does by itself.
      return [];
    }
    if (element.closest("[class*=ExpandIcon]") || item.getSelectable?.() === false) {
      return toggling(item, item.getExpanded(), "an item of a navigation");
    }
  }
  const navigation = holders.at(-1);
  const name = ui5.normalise(item.getText());
  const isClear = navigationItemNames(navigation).filter((each) => each === name).length === 1;
  return name && isClear && isQuotable(name) ? selecting(name, navigation) : undefined;
}

/** @type {Reading} */
function panelSteps({ line, element }) {
  const panel = line.find((each) => ui5.kind(each) === "panel");
  const toggle = element.closest("[aria-expanded], summary");
  const isOwn =
    panel &&
    toggle &&
    [panel, panel._oExpandButton].includes(
      isDom(panel) ? toggle.parentElement : ui5.closest(toggle),
    );
  const expanded = isOwn ? ui5.state(panel, "expanded") : undefined;
  return expanded === undefined ? undefined : toggling(panel, expanded, "a panel");
}

/** @type {Reading} */
export function containerSteps(gesture) {
  return (
    overflowSteps(gesture) ??
    tabSteps(gesture) ??
    wizardSteps(gesture) ??
    navigationSteps(gesture) ??
    panelSteps(gesture)
  );
}
