/**
 * Reads a row after an action, which may have taken the row or its table off the screen.
 * @param {Subject} subject
 * @param {Toolbox} ui5
 * @param {TableOf} tableOf
 * @param {RowKey} key
 * @param {string[]} columns
 */
(subject, ui5, tableOf, key, columns) => {
  const table = ui5.isVisible(subject) ? tableOf(subject) : undefined;
  const row = table?.matching(key)[0];
  return (
    table &&
    row && {
      selected: row.selected,
      expanded: row.expanded,
      cells: columns.map((name) => table.textsIn(row, table.column(name))),
    }
  );
};
