import * as ui5 from "opa4j";
import { nearestType } from "../../spi/types.js";

/**
 * Finds the fields that a control is or holds, each with the nearest of its types that has an adapter.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string[]} types
 * @param {boolean} [all] whether a layout may stand for several fields
 * @returns {Array<{field: Subject, type?: string}>} the subject itself, if there is no such field
 */
export function locateFields(subject, _, types, all) {
  const typeOf = (/** @type {Subject} */ control) => nearestType(control, ui5, types);
  if (subject instanceof Node || typeOf(subject)) {
    return [{ field: subject, type: typeOf(subject) }];
  }
  /** @type {(control: Control) => Control[]} */
  const fieldsIn = (control) =>
    ui5
      .children(control)
      .filter((each) => each.sParentAggregationName !== "dependents" && !each.oPopup)
      .filter((each) => each.getVisible?.() !== false)
      .flatMap((each) => (typeOf(each) ? [each] : fieldsIn(each)));
  // In a closed overflow, nothing is rendered.
  const inner = fieldsIn(subject).filter((each) => ui5.isVisible(each) || !ui5.isVisible(subject));
  const metadata = subject.getMetadata();
  // A composite's amount comes before its unit.
  const isComposite = metadata.hasProperty("value") || metadata.hasProperty("conditions");
  const fields = isComposite ? inner.slice(0, 1) : inner;
  if (fields.length > 1 && !all) {
    const type = metadata.getName();
    throw ui5.problem("severalFields", { type, count: fields.length });
  }
  return fields.length
    ? fields.map((field) => ({ field, type: typeOf(field) }))
    : [{ field: subject }];
}

/**
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string[]} types
 */
export function fieldId(subject, _, types) {
  return { id: locateFields(subject, ui5, types)[0].field.getId?.() };
}
