/**
 * @param {Control} field
 * @param {Toolbox} ui5
 * @param {(field: Control) => Array<{item: Control, text: string, parts: string[]}>} shownBy
 * @param {string} text
 * @returns {Control}
 */
(field, ui5, shownBy, text) => {
  const shown = shownBy(field);
  const wanted = ui5.normalise(text);
  const whole = shown.filter((each) => each.text === wanted);
  const found = whole.length ? whole : shown.filter((each) => each.parts.includes(wanted));
  const listed = (found.length ? found : shown).slice(0, 20).map((each) => `"${each.text}"`);
  if (found.length > 1) {
    throw ui5.notYet(`${found.length} suggestions have the text "${wanted}": ${listed.join(", ")}`);
  }
  if (!found.length) {
    throw ui5.notYet(
      shown.length
        ? `it does not suggest "${wanted}", but ${listed.join(", ")}`
        : "it shows no suggestions",
    );
  }
  return found[0].item;
};
