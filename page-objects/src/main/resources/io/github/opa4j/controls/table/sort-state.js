/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {TableOf} tableOf
 * @param {string} name
 * @returns {{indicator: string, sorters: Array<{path: string, order: string}>}}
 */
(subject, _, tableOf, name) => {
  const table = tableOf(subject);
  return {
    indicator: table.column(name)?.order ?? "None",
    sorters: (table.binding?.aSorters ?? []).map((/** @type {any} */ sorter) => ({
      path: sorter.sPath,
      order: sorter.bDescending ? "Descending" : "Ascending",
    })),
  };
};
