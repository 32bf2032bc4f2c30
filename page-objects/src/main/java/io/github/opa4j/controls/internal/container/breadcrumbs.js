import * as ui5 from "opa4j";

/**
 * @param {Control} crumbs
 * @returns {string[]}
 */
export function trail(crumbs) {
  /** @type {Control[]} */
  const links = crumbs.getLinks().filter((/** @type {Control} */ link) => link.getVisible());
  const current = crumbs.getCurrentLocation?.()?.getText?.() || crumbs.getCurrentLocationText?.();
  return [...links.map((link) => link.getText()), current].map(ui5.normalise).filter(Boolean);
}

/**
 * @param {Control} crumbs
 * @param {Toolbox} _
 * @param {string} text
 * @returns {Control} the link; if it is folded away, the closed list, or its item in the open one
 */
export function crumb(crumbs, _, text) {
  /** @type {Control[]} */
  const links = crumbs.getLinks().filter((/** @type {Control} */ link) => link.getVisible());
  const found = links.filter((link) => ui5.normalise(link.getText()) === ui5.normalise(text));
  if (found.length !== 1) {
    const items = links.map((link) => link.getText());
    throw ui5.problem(found.length ? "severalItems" : "noItem", {
      what: "link",
      name: text,
      items,
      count: found.length,
    });
  }
  const [link] = found;
  const list = crumbs.getAggregation("_select");
  if (ui5.isVisible(link) || !list || !link.getEnabled()) {
    return link;
  }
  return list.isOpen() ? list.getItemByKey(link.getId()) : list;
}

/**
 * @param {Control} crumbs
 * @param {Toolbox} _
 * @param {string} text
 */
export function isFolded(crumbs, _, text) {
  return ui5.is(crumb(crumbs, ui5, text), "sap.m.Select");
}
