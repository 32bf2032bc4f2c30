import * as ui5 from "opa4j";

/** An element may have no ID, so the last one that was identified is kept. @type {Element | undefined} */
let identified;

/**
 * @param {Control} control
 */
export function idOf(control) {
  return control.getId();
}

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {string} id
 */
export function withId(_document, _, id) {
  return ui5.byId(id);
}

/**
 * @param {Control} control
 */
export function identify(control) {
  identified = control.getId ? undefined : control;
  return { id: control.getId?.() ?? "", address: location.href };
}

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {string} id
 * @returns {{shown: boolean, address: string}} whether that very control is on the screen
 */
export function whereabouts(_document, _, id) {
  const control = id ? ui5.byId(id) : identified;
  return { shown: Boolean(control && ui5.isVisible(control)), address: location.href };
}
