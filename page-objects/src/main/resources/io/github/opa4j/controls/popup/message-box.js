/**
 * @param {Control} dialog
 * @param {Toolbox} ui5
 * @returns {{message: string, type: string}}
 */
(dialog, ui5) => {
  const [content] = dialog.getContent();
  // With details, the message is the first of several items.
  const message = ui5.is(content, "sap.m.VBox") ? content.getItems()[0] : content;
  const type = /sapMMessageBox(Error|Warning|Success|Info|Question)\b/.exec(
    dialog.getDomRef().className,
  )?.[1];
  return {
    message: message ? ui5.shownText(message) : "",
    type: type === "Info" ? "Information" : (type ?? "None"),
  };
};
