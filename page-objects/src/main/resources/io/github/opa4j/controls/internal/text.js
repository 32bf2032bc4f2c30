/**
 * @param {Control} field
 * @param {Toolbox} _ui5
 * @param {(field: Control) => string[]} suggestions
 */
(field, _ui5, suggestions) => {
  const box = field.getDomRef() && field.getFocusDomRef();
  const text = box?.value ?? field.getValue();
  // A password must not get into a failure's message.
  const values = box?.type === "password" ? "•".repeat(text.length) : text;
  return { values, options: field.getSuggestionItems ? suggestions(field) : undefined };
};
