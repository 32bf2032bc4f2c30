import * as ui5 from "opa4j";

/**
 * @param {Control} dialog
 * @returns {{message: string, type: string}}
 */
export function readBox(dialog) {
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
}

/**
 * @param {Control} strip
 * @returns {{type: string, message: string}}
 */
export function readStrip(strip) {
  return {
    type: strip.getType(),
    message: ui5.shownText(strip.getDomRef().querySelector(".sapMMsgStripMessage > *")),
  };
}

/**
 * @param {Control} subject a MessagePopover
 * @returns {Array<{type: string, title: string, subtitle: string, description: string}>}
 */
export function listedMessages(subject) {
  const view = ui5.closest(subject.getDomRef().querySelector(".sapMMsgView"));
  return view.getItems().map((/** @type {Control} */ item) => ({
    type: item.getType(),
    title: ui5.normalise(item.getTitle()),
    subtitle: ui5.normalise(item.getSubtitle()),
    description: ui5.normalise(item.getDescription()),
  }));
}

/**
 * @param {Control} subject a MessagePopover
 * @param {Toolbox} _
 * @param {string} title
 * @returns {Subject[]} the link of each such message that is shown, or else its line in the list
 */
export function messageTitle(subject, _, title) {
  const wanted = ui5.normalise(title);
  const shown = (/** @type {string} */ css) =>
    [...subject.getDomRef().querySelectorAll(css)].filter(ui5.isVisible).map(ui5.closest);
  const links = shown(".sapMLnk").filter((each) => ui5.normalise(each.getText()) === wanted);
  return links.length
    ? links
    : shown(".sapMLIB").filter((each) => ui5.normalise(each.getTitle?.()) === wanted);
}
