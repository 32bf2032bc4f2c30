/**
 * @param {Control} field
 * @param {Toolbox} ui5
 * @param {(field: Control) => string[]} suggestions
 */
(field, ui5, suggestions) => {
  /** @type {Control[]} */
  const tokens = field.getTokens();
  return {
    values: tokens.map((token) => ui5.normalise(token.getText())),
    keys: tokens.map((token) => token.getKey()),
    options: suggestions(field),
  };
};
