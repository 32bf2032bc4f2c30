import * as ui5 from "opa4j";
import { reachTab } from "./tabs.js";
import { pickNamed } from "../../spi/pick-named.js";

const titleOf = (/** @type {Control} */ each) => each._getTitle?.() || each.getTitle();

/** @type {(page: Control) => Control[]} */
const sectionsOf = (page) =>
  page
    .getSections()
    .filter((/** @type {Control} */ each) => each.getVisible() && each._getInternalVisible());

/** @param {Control} page */
export function sectionNames(page) {
  return sectionsOf(page).map(titleOf).map(ui5.normalise);
}

/**
 * @param {Control} page an ObjectPageLayout
 * @param {Toolbox} _
 * @param {string} name
 * @returns {Progress}
 */
export function wayToSection(page, _, name) {
  const sections = sectionsOf(page);
  const section = pickNamed(sections, "section", name, (each) => [titleOf(each), each.getTitle()]);
  const selected = ui5.byId(page.getSelectedSection()) ?? sections[0];
  const bar = page.getAggregation("_anchorBar");

  /** @returns {[string, Subject] | undefined} */
  function anchor() {
    if (ui5.is(bar, "sap.m.IconTabHeader")) {
      const tab = bar.getItems().find((/** @type {Control} */ t) => t.getKey() === section.getId());
      return tab && reachTab(tab);
    }
    // Before the bar was made of tabs, it had buttons, and a drop-down list on phones.
    const select = bar?.getAggregation("_select");
    if (select && ui5.isVisible(select)) {
      return select.isOpen()
        ? ["the section's entry", select.getItemByKey(section.getId())]
        : ["the list of sections", select];
    }
    const button = bar
      ?.getContent()
      .find((/** @type {Control} */ each) => each.data("sectionId") === section.getId());
    return ["the section's button", button?._getButtonControl?.()._getTextButton?.() ?? button];
  }

  return {
    actual: `the section ${JSON.stringify(titleOf(selected))} is selected`,
    arrived: selected === section,
    next: anchor(),
  };
}
