/**
 * @param {Control} bar an IconTabBar or IconTabHeader
 * @param {Toolbox} ui5
 * @param {PickNamed} pickNamed
 * @param {(tab: Control) => [string, Subject]} reachTab
 * @param {string} name
 * @returns {Progress}
 */
(bar, ui5, pickNamed, reachTab, name) => {
  const header = bar._getIconTabHeader?.() ?? bar;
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
};
