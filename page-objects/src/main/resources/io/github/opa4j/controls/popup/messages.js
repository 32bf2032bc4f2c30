/**
 * @param {Control} subject a MessagePopover
 * @param {Toolbox} ui5
 * @returns {Array<{type: string, title: string}>}
 */
(subject, ui5) => {
  const view = ui5.closest(subject.getDomRef().querySelector(".sapMMsgView"));
  return view.getItems().map((/** @type {Control} */ item) => ({
    type: item.getType(),
    title: ui5.normalise(item.getTitle()),
  }));
};
