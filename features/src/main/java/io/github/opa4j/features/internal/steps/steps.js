import * as ui5 from "opa4j";

/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string} name
 */
export function property(subject, _, name) {
  return ui5.property(subject, name);
}

export function focused() {
  return document.activeElement;
}

/**
 * @param {HTMLIFrameElement} frame
 * @param {Toolbox} _
 * @param {string} name
 */
export function isFrameNamed(frame, _, name) {
  return [frame.id.split("--").pop(), frame.name, frame.title].includes(name);
}
