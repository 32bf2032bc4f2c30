/**
 * @param {Control} strip
 * @param {Toolbox} ui5
 * @returns {{type: string, message: string}}
 */
(strip, ui5) => ({
  type: strip.getType(),
  message: ui5.shownText(strip.getDomRef().querySelector(".sapMMsgStripMessage > *")),
});
