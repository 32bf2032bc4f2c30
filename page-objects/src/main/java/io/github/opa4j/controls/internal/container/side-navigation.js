import * as ui5 from "opa4j";
import { pickNamed } from "../../spi/pick-named.js";

/** @type {(parent: Control) => Control[]} */
const itemsOf = (parent) =>
  (parent?.getItems() ?? [])
    .filter((/** @type {Control} */ each) => each.getVisible())
    .flatMap((/** @type {Control} */ each) => [each, ...itemsOf(each)]);

/** @type {(navigation: Control) => Control[]} */
const listsOf = (navigation) =>
  navigation.getFixedItem ? [navigation.getItem(), navigation.getFixedItem()] : [navigation];

/** @type {(lists: Control[]) => Control[]} */
const itemsIn = (lists) =>
  lists.flatMap(itemsOf).filter((each) => ui5.is(each, "sap.tnt.NavigationListItem"));

/** @param {Control} navigation */
export function itemNames(navigation) {
  return itemsIn(listsOf(navigation)).map((each) => ui5.normalise(each.getText()));
}

/**
 * @param {Control} navigation a SideNavigation or NavigationList
 * @param {Toolbox} _
 * @param {string} name
 * @param {string[]} [pressed] left out by a check, which asks only what is selected
 * @returns {Progress}
 */
export function wayToItem(navigation, _, name, pressed) {
  const ITEM = "the item";
  const lists = listsOf(navigation);
  const items = itemsIn(lists);
  const item = pickNamed(items, "item", name, (each) => [each.getText(), each.getKey()]);
  const choice = navigation.getSelectedItem();
  const selected = typeof choice === "string" ? ui5.byId(choice) : choice;
  // An item's element holds its children too.
  const lineOf = (/** @type {Control} */ each) =>
    each.getDomRef()?.querySelector(":scope > div") ?? each;

  /** @returns {[string, Subject]} */
  function next() {
    const popups = document.getElementById("sap-ui-static");
    const copy = ui5
      .all()
      .find(
        (each) =>
          (ui5.is(each, "sap.tnt.NavigationListItem") ||
            ui5.is(each, "sap.ui.unified.MenuItemBase") ||
            ui5.is(each, "sap.m.MenuItem")) &&
          each.getText?.() === item.getText() &&
          popups?.contains(each.getDomRef()) &&
          ui5.isVisible(each),
      );
    if (copy) {
      return [ITEM, lineOf(copy)];
    }
    const list = lists.find((each) => ui5.ancestors(item).includes(each));
    const parents = ui5.ancestors(item).slice(0, ui5.ancestors(item).indexOf(list));
    const closed = parents.findLast((each) => !each.getExpanded());
    if (list.getExpanded() && closed) {
      const arrow = closed.getDomRef()?.querySelector("[class*=ExpandIcon]");
      return [`the arrow of ${JSON.stringify(closed.getText())}`, arrow ?? lineOf(closed)];
    }
    const top = [item, ...parents].findLast((each) => items.includes(each));
    if (!list.getExpanded() && !ui5.isVisible(top)) {
      return ["the overflow", list._getOverflowItem?.()];
    }
    return !list.getExpanded() && (top !== item || item.getItems().length)
      ? [`the icon of ${JSON.stringify(top.getText())}`, lineOf(top)]
      : [ITEM, lineOf(item)];
  }

  const stays = item.getSelectable?.() !== false;
  return {
    actual: selected ? `${JSON.stringify(selected.getText())} is selected` : "no item is selected",
    // Pressing the selected item is not idle: the app goes back to that item's page.
    arrived: pressed ? pressed.includes(ITEM) && (selected === item || !stays) : selected === item,
    next: next(),
  };
}

/** Its lists are parts of it, and stand for it only where there is no more. */
export function navigationTraits() {
  return {
    secondary: (/** @type {Control} */ each) => ui5.is(each.getParent(), "sap.tnt.SideNavigation"),
  };
}
