/**
 * @param {Control} tab an IconTabFilter, perhaps a sub-tab or in the overflow
 * @param {Toolbox} ui5
 * @returns {[string, Subject]} what to press next to select it
 */
(tab, ui5) => {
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
};
