import * as ui5 from "opa4j";
import { pickNamed } from "../../spi/pick-named.js";

/** @typedef {"sort" | "group" | "filter"} Tab */

/** @type {(dialog: Control, suffix: string) => Control | undefined} */
const shownPart = (dialog, suffix) =>
  [ui5.byId(`${dialog.getId()}-${suffix}`)].find((each) => each && ui5.isVisible(each));

/** @type {(root: Control) => Control[]} */
const entriesIn = (root) =>
  [...root.getDomRef().querySelectorAll(".sapMLIB")]
    .filter(ui5.isVisible)
    .map(ui5.closest)
    .filter((each) => !each.isGroupHeader());

/** @type {(entries: Control[], what: string, name: string) => Control} */
const entryNamed = (entries, what, name) =>
  pickNamed(entries, what, name, (each) => [each.getTitle?.(), each.data("item")?.getKey?.()]);

/**
 * @param {Control} entry
 * @param {boolean} wanted
 * @returns {Progress}
 */
function wayToEntry(entry, wanted) {
  const title = JSON.stringify(entry.getTitle());
  return {
    actual: `${title} is ${entry.getSelected() ? "" : "not "}selected`,
    arrived: entry.getSelected() === wanted,
    next: [`the entry ${title}`, entry],
  };
}

/**
 * @param {Control} dialog
 * @param {Tab} tab
 * @returns {Progress | undefined} nothing once the tab's first page is shown
 */
function wayToTab(dialog, tab) {
  if (shownPart(dialog, `${tab}list`)) {
    return undefined;
  }
  const [back, button] = ["backbutton", `${tab}button`].map((each) => shownPart(dialog, each));
  return {
    actual: `it shows no list to ${tab} by`,
    arrived: false,
    next: back ? ["the back button", back] : [`the tab to ${tab} by`, button],
  };
}

/**
 * @param {Control} dialog
 * @param {Toolbox} _
 * @param {Tab} tab
 * @param {string} name
 * @param {boolean} descending
 * @returns {Progress}
 */
export function wayToOrder(dialog, _, tab, name, descending) {
  const towardsTab = wayToTab(dialog, tab);
  if (towardsTab) {
    return towardsTab;
  }
  const item = wayToEntry(
    entryNamed(entriesIn(shownPart(dialog, `${tab}list`)), `${tab} item`, name),
    true,
  );
  const order = entriesIn(shownPart(dialog, `${tab}orderlist`)).find(
    (each) => each.data("item") === descending,
  );
  return item.arrived ? wayToEntry(order, true) : item;
}

/**
 * @param {Control} dialog
 * @param {Toolbox} _
 * @param {string} filter
 * @param {string} value
 * @returns {Progress}
 */
export function wayToFilter(dialog, _, filter, value) {
  const item = pickNamed(dialog.getFilterItems(), "filter", filter, (each) => [
    each.getText(),
    each.getKey(),
  ]);
  if (shownPart(dialog, "backbutton") && dialog._oContentItem === item) {
    return wayToEntry(entryNamed(entriesIn(dialog), "value", value), true);
  }
  const entry = () =>
    entryNamed(entriesIn(shownPart(dialog, "filterlist")), "filter", item.getText());
  return (
    wayToTab(dialog, "filter") ?? {
      actual: "it lists its filters",
      arrived: false,
      next: ["the filter", entry()],
    }
  );
}

/**
 * @param {Control} dialog
 * @param {Toolbox} _
 * @param {string} name of an entry on the page that it shows
 * @param {boolean} wanted
 * @param {string[]} [pressed] left out by a check
 * @returns {Progress}
 */
export function wayToShown(dialog, _, name, wanted, pressed) {
  if (pressed?.includes("the filter")) {
    return { actual: "it lists its filters", arrived: Boolean(shownPart(dialog, "backbutton")) };
  }
  const entry = entryNamed(entriesIn(dialog), "item", name);
  const leadsOn = wanted && pressed && entry.getMode() === "None";
  return leadsOn
    ? { actual: "it lists its filters", arrived: false, next: ["the filter", entry] }
    : wayToEntry(entry, wanted);
}
