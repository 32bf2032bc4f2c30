import * as ui5 from "opa4j";

/**
 * Lists the items of the menu or submenu that was opened last.
 * @returns {Array<{item: Control, text: string, menu: Element}>}
 */
export function menuItems() {
  const TYPES = ["sap.ui.unified.MenuItemBase", "sap.m.MenuListItem", "sap.m.MenuItem"];
  const menus = [...(document.getElementById("sap-ui-static")?.children ?? [])]
    .filter(ui5.isVisible)
    .map((menu) => ({
      layer: Number(getComputedStyle(menu).zIndex) || 0,
      items: [...menu.querySelectorAll("li, .sapMActionSheet button")]
        .map((element) => ui5.byId(element.id))
        .filter((each) => [...TYPES, "sap.m.Button"].some((type) => ui5.is(each, type)))
        .filter(ui5.isVisible)
        .map((item) => ({
          item,
          menu,
          text: ui5.normalise(item.getText?.() ?? item.getTitle?.()),
        })),
    }))
    .filter((each) => each.items.length);
  return menus.sort((a, b) => a.layer - b.layer).at(-1)?.items ?? [];
}

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {string} text
 * @param {boolean} submenu whether the item is to lead to a submenu
 * @returns {Control[]}
 */
export function menuItem(_document, _, text, submenu) {
  const items = menuItems();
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
}

export function itemTexts() {
  return menuItems().map((each) => each.text);
}

/**
 * @param {Control} item
 */
export function isInLastMenu(item) {
  return menuItems().some((each) => each.item === item);
}
