/**
 * @param {Control} page
 * @param {Toolbox} ui5
 * @returns {string[]} the texts in its header
 */
(page, ui5) => {
  const header = page.getDomRef().querySelector(".sapMPageHeader");
  const titles = [...(header?.querySelectorAll(".sapMTitle, .sapMLabel, .sapMText") ?? [])];
  return titles.map(ui5.shownText).filter(Boolean);
};
