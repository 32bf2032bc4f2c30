/**
 * @param {Control} layout a FlexibleColumnLayout
 * @param {Toolbox} _
 * @param {string} column Begin, Mid or End
 * @returns {Control | undefined}
 */
export function pageIn(layout, _, column) {
  return layout[`getCurrent${column}ColumnPage`]();
}

/**
 * @param {Control} layout a FlexibleColumnLayout
 * @returns {string[]} the columns that have room on the screen
 */
export function shownColumns(layout) {
  return ["begin", "mid", "end"].filter(
    (name) => layout.getDomRef(`${name}Column`).offsetWidth > 1,
  );
}
