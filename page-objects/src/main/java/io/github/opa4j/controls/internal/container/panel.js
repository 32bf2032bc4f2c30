import * as ui5 from "opa4j";
import { toggleOf } from "../aria/fields.js";

/**
 * @param {Control} panel
 * @param {Toolbox} _
 * @param {boolean} wanted
 * @param {string[]} [pressed] left out by a check
 * @returns {Progress}
 */
export function wayToContent(panel, _, wanted, pressed) {
  const byRoles = !ui5.is(panel, "sap.m.Panel");
  const toggle = byRoles
    ? toggleOf(panel)
    : (panel._oExpandButton ?? ui5.byId(`${panel.getId()}-CollapsedImg`));
  if (byRoles ? !toggle : !panel.getExpandable()) {
    if (pressed) {
      throw ui5.problem("notExpandable");
    }
    return { actual: "it is not expandable", arrived: wanted };
  }
  const expanded = byRoles
    ? ui5.state(toggle.localName === "summary" ? panel : toggle, "expanded")
    : panel.getExpanded();
  return {
    actual: expanded ? "it is expanded" : "it is collapsed",
    arrived: expanded === wanted,
    next: ["the arrow", toggle],
  };
}
