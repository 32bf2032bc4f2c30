/**
 * Reads a field through its adapter. What has no adapter has the text that it shows.
 * @param {Subject} subject
 * @param {Toolbox} ui5
 * @param {(subject: Subject, all?: boolean) => Array<{field: Subject, type?: string}>} locate
 * @param {Array<(field: Control) => any>} readings
 * @param {Record<string, number>} indexes of each type's reading
 * @param {boolean} [all] whether to give a list, with each field of a layout
 */
(subject, ui5, locate, readings, indexes, all) => {
  const states = locate(subject, all).map(({ field, type }) => {
    const read = type ? readings[indexes[type]](field) : ui5.text(field);
    const state = read?.constructor === Object ? read : { values: read };
    const values = [state.values].flat().map((each) => String(each ?? ""));
    return { ...state, values: values.filter(Boolean) };
  });
  return all ? states : states[0];
};
