/**
 * @param {Control} panel
 * @param {Toolbox} ui5
 * @param {boolean} wanted
 * @returns {Progress}
 */
(panel, ui5, wanted) => {
  if (!panel.getExpandable()) {
    return { actual: "it is not expandable", arrived: wanted };
  }
  return {
    actual: panel.getExpanded() ? "it is expanded" : "it is collapsed",
    arrived: panel.getExpanded() === wanted,
    next: ["the arrow", panel._oExpandButton ?? ui5.byId(`${panel.getId()}-CollapsedImg`)],
  };
};
