import * as ui5 from "opa4j";
import { pickNamed } from "../../spi/pick-named.js";

/** @type {(parent: Control) => Control[]} */
const tabsOf = (parent) =>
  (parent.getItems?.() ?? [])
    .filter((/** @type {Control} */ each) => ui5.is(each, "sap.m.IconTabFilter"))
    .filter((/** @type {Control} */ each) => each.getVisible())
    .flatMap((/** @type {Control} */ each) => [each, ...tabsOf(each)]);
const namesOf = (/** @type {Control} */ tab) => [
  tab.getText(),
  tab.getTooltip_AsString(),
  tab.getKey(),
];

/**
 * @param {Control} tab an IconTabFilter, perhaps a sub-tab or in the overflow
 * @returns {[string, Subject]} what to press next to select it
 */
export function reachTab(tab) {
  const entry = ui5.all().find((each) => each._oRealItem === tab && ui5.isVisible(each));
  if (entry) {
    return ["the entry in the list of tabs", entry];
  }
  const line = [tab, ...ui5.ancestors(tab)];
  const header = line.find((each) => ui5.is(each, "sap.m.IconTabHeader"));
  const root = line[line.indexOf(header) - 1];
  if (!ui5.isVisible(root)) {
    const tabs = header.getItems();
    const atStart = tabs.indexOf(root) < tabs.findIndex(ui5.isVisible);
    const [start, end] = ["startOverflow", "overflow"].map((id) =>
      ui5.byId(header.getId() + "-" + id),
    );
    return ["the overflow of tabs", atStart && start && ui5.isVisible(start) ? start : end];
  }
  if (root !== tab) {
    const arrow = root.getAggregation("_expandIcon");
    return ["the arrow of the parent tab", arrow && ui5.isVisible(arrow) ? arrow : root];
  }
  // The middle of a tab with sub-tabs may be its arrow.
  const text = tab.getItems?.().length && tab.getEnabled() && tab.getDomRef("text");
  return ["the tab", text || tab];
}

/**
 * @param {Control} bar an IconTabBar or IconTabHeader
 * @param {Toolbox} _
 * @param {string} name
 * @returns {Progress}
 */
export function wayToTab(bar, _, name) {
  const header = bar._getIconTabHeader?.() ?? bar;
  const tab = pickNamed(tabsOf(header), "tab", name, namesOf);
  const selected = header.oSelectedItem?._getRealTab?.() ?? header.oSelectedItem;
  const collapsed = bar !== header && bar.getExpandable() && !bar.getExpanded();
  const arrived = selected === tab && !collapsed;
  return {
    actual:
      selected && !collapsed
        ? `the tab ${JSON.stringify(namesOf(selected).find(Boolean) ?? "")} is selected`
        : "no tab is open",
    arrived,
    next: arrived ? undefined : reachTab(tab),
  };
}

/**
 * @param {Subject} tab
 */
export function identifyTab(tab) {
  return {
    id: tab.getId?.(),
    name: tab.getId && (ui5.stableId(tab) || tab.getText?.() || tab.getKey?.()),
  };
}

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {string} id
 */
export function barOf(_document, _, id) {
  return ui5.ancestors(ui5.byId(id)).find((each) => ui5.is(each, "sap.m.IconTabHeader"));
}

/** @param {Control} bar */
export function tabNames(bar) {
  return tabsOf(bar._getIconTabHeader?.() ?? bar).map((tab) =>
    ui5.normalise(namesOf(tab).find(Boolean)),
  );
}
