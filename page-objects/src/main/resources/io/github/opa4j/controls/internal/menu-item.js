/**
 * @param {Document} page
 * @param {Toolbox} ui5
 * @param {(page: Document) => Array<{item: Control, text: string}>} itemsOn
 * @param {string} text
 * @param {boolean} submenu whether the item is to lead to a submenu
 * @returns {Control[]}
 */
(page, ui5, itemsOn, text, submenu) => {
  const items = itemsOn(page);
  const found = items.filter((each) => each.text === ui5.normalise(text)).map((each) => each.item);
  if (!found.length) {
    const others = items.map((each) => `"${each.text}"`).join(", ");
    throw ui5.notYet(others ? `the menu has no item "${text}", only ${others}` : "no menu is open");
  }
  // A phone shows a list item in place of each menu item.
  const item = ui5.byId(found[0].getMenuItem?.()) ?? found[0];
  if (item.getEnabled?.() === false) {
    throw ui5.notYet(`the item "${text}" is disabled`);
  }
  if (Boolean(item.getSubmenu?.() || item.getItems?.().length) !== submenu) {
    throw ui5.notYet(
      submenu ? `"${text}" has no submenu` : `"${text}" opens a submenu; name one of its items too`,
    );
  }
  return found;
};
