/**
 * @param {Control} layout a FlexibleColumnLayout
 * @param {Toolbox} _
 * @param {string} column Begin, Mid or End
 * @returns {Control | undefined}
 */
(layout, _, column) => layout[`getCurrent${column}ColumnPage`]();
