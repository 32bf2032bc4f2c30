/**
 * Lists options as options.js does. The target of each is how many arrow keys away it is.
 * @param {HTMLSelectElement} select
 * @param {Toolbox} ui5
 */
(select, ui5) => {
  const stops = [...select.options].filter((each) => !each.matches(":disabled, [hidden]"));
  const from = select.selectedIndex;
  return [...select.options].map((option) => ({
    text: ui5.normalise(option.label),
    key: option.value,
    enabled: stops.includes(option),
    target:
      stops.filter(({ index }) => index > from && index <= option.index).length -
      stops.filter(({ index }) => index < from && index >= option.index).length,
  }));
};
