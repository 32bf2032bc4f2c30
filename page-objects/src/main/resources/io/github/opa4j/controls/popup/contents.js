/**
 * @param {Control} subject a dialog or popover, or a control that wraps one
 * @param {Toolbox} ui5
 * @returns {{titles: string[], buttons: string[]}}
 */
(subject, ui5) => {
  const popup = ui5.closest(subject.getDomRef());
  const header = popup.getCustomHeader()?.getDomRef();
  const inHeader = [...(header?.querySelectorAll(".sapMTitle, .sapMLabel, .sapMText") ?? [])];
  const footer = popup.getFooter?.();
  /** @type {Control[]} */
  let buttons = footer ? ui5.children(footer) : (popup.getButtons?.() ?? []);
  if (!buttons.length) {
    buttons = [popup.getBeginButton(), popup.getEndButton()];
  }
  const title = popup.getShowHeader() ? ui5.normalise(popup.getTitle()) : "";
  return {
    titles: (header ? inHeader.map(ui5.shownText) : [title]).filter(Boolean),
    buttons: buttons
      .filter((each) => ui5.is(each, "sap.m.Button") && each.getVisible())
      .map((each) => ui5.normalise(each.getText() || each.getTooltip_AsString())),
  };
};
