// Finds and reads fields through the drivers of the catalogue.
import * as ui5 from "opa4j";
import { isAppsOwn, isDom, nearestType, readField, takesText } from "./model.js";
import { fieldBehind } from "./popups.js";

/** @type {Pick<RecorderSetUp, "readings" | "composites">} */
let catalogue;

/**
 * @typedef {object} FieldRead what a driver's reading gives
 * @property {string[]} values
 * @property {Array<string | number>} [plain]
 * @property {string[]} [keys]
 * @property {string[]} [options]
 * @property {boolean} [multiple]
 * @property {boolean} [takesText]
 * @property {boolean} [invalid]
 */

/** @param {RecorderSetUp} setUp */
export function learnFields(setUp) {
  catalogue = setUp;
}

/** @param {Subject} subject */
function hasDriver(subject) {
  return (
    (!isDom(subject) || isAppsOwn(subject)) &&
    Boolean(nearestType(subject, ui5, Object.keys(catalogue.readings.indexes)))
  );
}

/** @param {Subject} subject */
export function isComposite(subject) {
  return catalogue.composites.some((type) => ui5.is(subject, type));
}

/**
 * @param {Gesture} gesture
 * @returns {Subject[]} the fields that it is on, of which each is a part of the next
 */
export function fieldsAt({ element, line }) {
  const labelled = element.closest("label")?.control;
  const nativeBox = labelled?.matches("[type=checkbox], [type=radio]") ? [labelled] : [];
  const owner = fieldBehind(element);
  const fields = (owner ? [owner] : [...nativeBox, ...line]).filter(
    (each) => hasDriver(each) || isComposite(each),
  );
  // An app's own control may draw a plain input, and other things beside it.
  return fields.length || !takesText(element) ? fields : line.slice(0, 1);
}

/**
 * @param {Subject} field
 * @returns {FieldRead | undefined} nothing if it is gone
 */
export function read(field) {
  try {
    return field.bIsDestroyed ? undefined : readField(field, ui5, catalogue.readings);
  } catch {
    return undefined;
  }
}

/**
 * @param {FieldRead} state
 * @returns {string | undefined} its number, date or time, in the form that no locale affects
 */
export function plainValue({ plain, invalid }) {
  return plain?.length && !invalid ? plain.join(" - ") : undefined;
}
