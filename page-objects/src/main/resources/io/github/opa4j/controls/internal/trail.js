/**
 * @param {Control} crumbs
 * @param {Toolbox} ui5
 * @returns {string[]}
 */
(crumbs, ui5) => {
  /** @type {Control[]} */
  const links = crumbs.getLinks().filter((/** @type {Control} */ link) => link.getVisible());
  const current = crumbs.getCurrentLocation?.()?.getText?.() || crumbs.getCurrentLocationText?.();
  return [...links.map((link) => link.getText()), current].map(ui5.normalise).filter(Boolean);
};
