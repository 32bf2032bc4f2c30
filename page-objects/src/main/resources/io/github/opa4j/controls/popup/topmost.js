/**
 * @param {Document} _
 * @param {Toolbox} ui5
 * @param {string} css
 * @returns {Control | undefined} the highest of the open popups that match
 */
(_, ui5, css) => {
  const layer = (/** @type {Element} */ each) => Number(getComputedStyle(each).zIndex) || 0;
  const open = [...document.querySelectorAll(css)].filter(ui5.isVisible);
  return ui5.closest(open.sort((a, b) => layer(b) - layer(a))[0]);
};
