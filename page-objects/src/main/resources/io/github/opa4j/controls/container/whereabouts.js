/**
 * @param {Document} _
 * @param {Toolbox} ui5
 * @param {string} id
 * @returns {{shown: boolean, address: string}} whether that very control is on the screen
 */
(_, ui5, id) => {
  const control = ui5.byId(id);
  return { shown: Boolean(control && ui5.isVisible(control)), address: location.href };
};
