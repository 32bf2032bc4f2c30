/**
 * Lists the items of the menu or submenu that was opened last.
 * @param {unknown} _subject
 * @param {Toolbox} ui5
 * @returns {Array<{item: Control, text: string, menu: Element}>}
 */
(_subject, ui5) => {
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
};
