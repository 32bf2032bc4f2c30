/**
 * @param {Control} layout a FlexibleColumnLayout
 * @returns {string[]} the columns that have room on the screen
 */
(layout) =>
  ["begin", "mid", "end"].filter((name) => layout.getDomRef(`${name}Column`).offsetWidth > 1);
