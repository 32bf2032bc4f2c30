import * as ui5 from "opa4j";

const MENU_ITEMS = ["sap.ui.unified.MenuItemBase", "sap.m.MenuListItem", "sap.m.MenuItem"];

/** @param {Control} item */
function textOf(item) {
  const label =
    ui5.is(item, "sap.m.Switch") && ui5.closest(item.getDomRef().closest(".sapMLIB"))?.getLabel?.();
  return ui5.normalise(
    label ||
      item.getText?.() ||
      item.getTitle?.() ||
      item.getLabel?.() ||
      item.getTooltip_AsString(),
  );
}

/**
 * Each kind of column menu has other words for sorting, and they all take these.
 * @param {Control} item
 * @returns {string[]}
 */
function aliasesOf(item) {
  const order = /^sap-icon:\/\/sort-(a|de)scending$/.exec(item.getIcon?.() ?? "")?.[1];
  const word = order === "a" ? "Ascending" : "Descending";
  return order ? [word, `Sort ${word}`] : [];
}

/**
 * @param {Element} popup
 * @returns {Control[]}
 */
function itemsIn(popup) {
  const controls = (/** @type {string} */ css) =>
    [...popup.querySelectorAll(css)]
      .map((each) => ui5.byId(each.id))
      .filter((each) => each && ui5.isVisible(each));
  if (popup.querySelector(".sapMTCMenu")) {
    // A table's column menu is made of lists with buttons and switches.
    return controls(".sapMTCMenu :is(.sapMSegBBtn, .sapMBtn, .sapMSwtCont, .sapMLIBActionable)");
  }
  return controls("li, .sapMActionSheet button").filter(
    (each) =>
      each.getDomRef().localName === "button" || MENU_ITEMS.some((type) => ui5.is(each, type)),
  );
}

/**
 * Lists the items of the menu or submenu that was opened last.
 * @returns {Array<{item: Control, text: string, menu: Element}>}
 */
export function menuItems() {
  const menus = [...(document.getElementById("sap-ui-static")?.children ?? [])]
    .filter(ui5.isVisible)
    .map((menu) => ({
      layer: Number(getComputedStyle(menu).zIndex) || 0,
      items: itemsIn(menu).map((item) => ({ item, menu, text: textOf(item) })),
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
  const wanted = ui5.normalise(text);
  const named = items.filter((each) => each.text === wanted);
  const found = (
    named.length ? named : items.filter((each) => aliasesOf(each.item).includes(wanted))
  ).map((each) => each.item);
  if (!found.length) {
    throw ui5.problem(items.length ? "noMenuItem" : "noOpenMenu", {
      name: text,
      items: items.map((each) => each.text),
    });
  }
  // A phone shows a list item in place of each menu item.
  const item = ui5.byId(found[0].getMenuItem?.()) ?? found[0];
  if (item.getEnabled?.() === false) {
    throw ui5.problem("menuItemDisabled", { name: text });
  }
  if (Boolean(item.getSubmenu?.() || item.getItems?.().length) !== submenu) {
    throw ui5.problem(submenu ? "noSubmenu" : "opensSubmenu", { name: text });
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
