/**
 * Lists the suggestions that a field shows now.
 * @param {Control} field
 * @param {Toolbox} ui5
 * @param {(field: Control) => Control | undefined} pickerOf
 * @returns {Array<{item: Control, text: string, parts: string[], key?: string}>}
 */
(field, ui5, pickerOf) => {
  const rows = [...(pickerOf(field)?.getDomRef()?.querySelectorAll("li, tr") ?? [])];
  return rows
    .map((row) => ui5.byId(row.id))
    .filter((item) => ui5.is(item, "sap.m.ListItemBase") || ui5.is(item, "sap.m.SuggestionItem"))
    .filter((item) => ui5.isVisible(item) && !ui5.is(item, "sap.m.GroupHeaderListItem"))
    .map((item) => {
      const cells = item.getCells?.().map(ui5.text);
      const text = cells?.join(" | ") ?? ui5.text(item);
      return { item, text, parts: cells ?? ui5.texts(item) };
    });
};
