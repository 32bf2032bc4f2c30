/**
 * @param {HTMLSelectElement | HTMLInputElement} element
 * @param {Toolbox} ui5
 */
(element, ui5) => {
  if (element instanceof HTMLInputElement) {
    return { values: [element.indeterminate ? "mixed" : String(element.checked)] };
  }
  const selected = [...element.selectedOptions];
  return {
    values: selected.map((each) => ui5.normalise(each.label)),
    keys: selected.map((each) => each.value),
    options: [...element.options]
      .filter((each) => !each.matches(":disabled"))
      .map((each) => ui5.normalise(each.label)),
  };
};
