import * as ui5 from "opa4j";

/**
 * @param {Control} panel
 * @param {Toolbox} _
 * @param {boolean} wanted
 * @param {string[]} [pressed] left out by a check
 * @returns {Progress}
 */
export function wayToContent(panel, _, wanted, pressed) {
  if (!panel.getExpandable()) {
    if (pressed) {
      throw ui5.problem("notExpandable");
    }
    return { actual: "it is not expandable", arrived: wanted };
  }
  return {
    actual: panel.getExpanded() ? "it is expanded" : "it is collapsed",
    arrived: panel.getExpanded() === wanted,
    next: ["the arrow", panel._oExpandButton ?? ui5.byId(`${panel.getId()}-CollapsedImg`)],
  };
}
