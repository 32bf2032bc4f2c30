import * as ui5 from "opa4j";
import { contentsByRoles } from "../aria/dialog.js";

/** @param {Subject} popup */
function goesByRole(popup) {
  return ui5.isType(popup, "role:dialog") || ui5.isType(popup, "role:alertdialog");
}

/**
 * @param {Control} subject a dialog or popover, or a control that wraps one
 * @returns {Control | undefined} the dialog or popover itself
 */
export function frameOf(subject) {
  return goesByRole(subject) ? subject : ui5.closest(subject.getDomRef());
}

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {string} css
 * @returns {Control | undefined} the highest of the open popups that match
 */
export function topmost(_document, _, css) {
  const layer = (/** @type {Element} */ each) => Number(getComputedStyle(each).zIndex) || 0;
  const open = [...document.querySelectorAll(css)].filter(ui5.isVisible);
  return ui5.closest(open.sort((a, b) => layer(b) - layer(a))[0]);
}

/**
 * @param {Control} subject a dialog or popover, or a control that wraps one
 * @returns {{titles: string[], buttons: string[]}}
 */
export function contents(subject) {
  if (goesByRole(subject)) {
    return contentsByRoles(subject);
  }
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
}

/**
 * @param {Control} subject
 * @param {Toolbox} _
 * @param {string} suffix
 * @returns {Control | undefined} a button that the control has made for itself
 */
export function ownButton(subject, _, suffix) {
  return ui5.byId(`${subject.getId()}-${suffix}`);
}

/**
 * @param {Control} popup
 * @param {Toolbox} _
 * @param {string[]} types
 * @returns {Control | undefined} the control of one of these types that opens as this popup
 */
export function ownerOf(popup, _, types) {
  return ui5
    .all()
    .find(
      (each) => types.some((type) => ui5.is(each, type)) && each.getDomRef() === popup.getDomRef(),
    );
}
