import * as ui5 from "opa4j";

/**
 * @param {Control} item of a side navigation or a tree
 * @param {Toolbox} _
 * @param {boolean} wanted
 * @returns {Progress}
 */
export function wayToChildren(item, _, wanted) {
  if (item.isLeaf?.() ?? !item.getItems().length) {
    throw ui5.problem("notExpandable");
  }
  const arrow = item.getDomRef()?.querySelector("[class*=ExpandIcon], .sapMTreeItemBaseExpander");
  return {
    actual: item.getExpanded() ? "it is expanded" : "it is collapsed",
    arrived: item.getExpanded() === wanted,
    next: ["the arrow", arrow],
  };
}
