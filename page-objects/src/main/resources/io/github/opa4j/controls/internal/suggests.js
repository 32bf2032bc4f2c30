/**
 * @param {Control} field
 * @returns {boolean} whether typing brings up suggestions
 */
(field) =>
  Boolean(
    (field.getShowSuggestion?.() || field.getEnableSuggestions?.()) &&
    (field.hasListeners("suggest") ||
      field.isBound("suggestionItems") ||
      field.isBound("suggestionRows") ||
      field.getSuggestionItems().length ||
      field.getSuggestionRows?.().length),
  );
