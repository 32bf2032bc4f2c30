import * as ui5 from "opa4j";

/**
 * @param {Control} subject a DynamicPage, or a semantic page made of one
 * @param {Toolbox} _
 * @param {boolean} wanted
 * @returns {Progress}
 */
export function wayToHeader(subject, _, wanted) {
  const page = subject._getPage?.() ?? subject;
  if (!page.getHeader()) {
    throw ui5.problem("noPageHeader");
  }
  const arrow = wanted
    ? page.getTitle()?._getExpandButton()
    : page.getHeader()?._getCollapseButton();
  return {
    actual: page.getHeaderExpanded() ? "its header is expanded" : "its header is collapsed",
    arrived: page.getHeaderExpanded() === wanted,
    // A phone may show no arrow, but its title can be pressed.
    next:
      arrow && ui5.isVisible(arrow)
        ? ["the header's arrow", arrow]
        : ["the title", page.getToggleHeaderOnTitleClick() && page.getTitle()],
  };
}

export function pageTraits() {
  const expanded = (/** @type {Control} */ page) =>
    (page._getPage?.() ?? page).getHeader() ? page.getHeaderExpanded() : undefined;
  return { states: { expanded } };
}
