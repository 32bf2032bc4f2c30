/**
 * Tells what a table shows now, and how to get at the rest.
 * @param {Subject} subject
 * @param {Toolbox} ui5
 * @param {TableOf} tableOf
 * @param {(table: TableModel, key: RowKey) => number[]} loadedMatches
 * @param {{target?: RowKey, sought: RowKey[], columns: string[], allTexts: boolean}} query
 */
(subject, ui5, tableOf, loadedMatches, { target, sought, columns, allTexts }) => {
  const SAMPLE = 12;
  const MOST_HINTS = 20;
  const table = tableOf(subject);
  const { window, growth, binding } = table;
  // A dialog is not under the busy indicator of the view that owns it.
  const makesBusy = (/** @type {Control} */ each) =>
    each.getBusy?.() && each.getDomRef()?.contains(table.control.getDomRef());
  if (!table.rows.length && [table.control, ...ui5.ancestors(table.control)].some(makesBusy)) {
    throw ui5.notYet("it is busy, and has no rows yet");
  }

  const found = target ? table.matching(target) : [];
  if (target && found.length) {
    const partial = growth ?? window;
    const likely = partial && found.length === 1 ? loadedMatches(table, target) : [];
    const shown = new Set(table.rows.map((row) => row.index));
    const twins = likely.includes(found[0].index) ? likely.filter((each) => !shown.has(each)) : [];
    const indexes = [...found.map((row) => row.index), ...twins].sort((a, b) => a - b);
    if (indexes.length > 1) {
      const listed = indexes.slice(0, 5).join(", ") + (indexes.length > 5 ? ", …" : "");
      throw ui5.notYet(`${indexes.length} rows match, at the indexes ${listed}; name one`);
    }
  }

  const detailed = !found.length && (window || allTexts || (target && !growth));
  const asked = columns.map(table.column);
  const isList = !table.columns.some((column) => column.control);
  const shownColumns = isList ? [...table.columns, undefined] : table.columns;
  const keys = window && !found.length ? sought : [];
  return {
    found: found.map(({ selected, expanded }) => ({ selected, expanded }))[0],
    titles: table.columns.map((column) => column.title),
    columns: asked.map((column) => shownColumns.indexOf(column)),
    rows: table.rows.map((row, position) => ({
      position: row.position,
      kind: row.kind,
      title: row.title,
      selected: row.selected,
      matches: found.includes(row),
      cells:
        row.kind === "data" && (detailed || (!found.length && position < SAMPLE))
          ? shownColumns.map((column) => table.textsIn(row, column))
          : undefined,
    })),
    count: table.count,
    selectedCount: table.selectedCount,
    growth,
    window,
    hints: keys.flatMap((key) => key.index ?? loadedMatches(table, key).slice(0, MOST_HINTS)),
    hasService: Boolean(binding?.getDownloadUrl && binding.getContexts && window?.plain),
  };
};
