/**
 * @param {Control} subject a MessagePopover
 * @param {Toolbox} ui5
 * @param {string} title
 * @returns {Subject[]} the link of each such message that is shown, or else its line in the list
 */
(subject, ui5, title) => {
  const wanted = ui5.normalise(title);
  const shown = (/** @type {string} */ css) =>
    [...subject.getDomRef().querySelectorAll(css)].filter(ui5.isVisible).map(ui5.closest);
  const links = shown(".sapMLnk").filter((each) => ui5.normalise(each.getText()) === wanted);
  return links.length
    ? links
    : shown(".sapMLIB").filter((each) => ui5.normalise(each.getTitle?.()) === wanted);
};
