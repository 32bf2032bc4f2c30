/**
 * @param {Document} page
 * @param {Toolbox} ui5
 * @param {(page: Document) => Array<{menu: Element}>} itemsOn
 * @returns {Element} the popup of the menu or submenu that was opened last
 */
(page, ui5, itemsOn) => {
  const [first] = itemsOn(page);
  if (!first) {
    throw ui5.notYet("no menu is open");
  }
  return first.menu;
};
