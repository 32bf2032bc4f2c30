import * as ui5 from "opa4j";
import { locateFields } from "./locate.js";
import { readField } from "./state.js";

/**
 * Starts an action: waits until the field takes input, and notes what `effect` will look at.
 * @param {Subject} subject
 * @param {Toolbox} _
 * @param {string[]} types those that have a driver
 */
export function begin(subject, _, types) {
  if (!ui5.isVisible(subject)) {
    return { hidden: true };
  }
  const [{ field, type }] = locateFields(subject, ui5, types);
  if (!ui5.isEnabled(field) || subject.getEditMode?.() === "Disabled") {
    throw ui5.problem("fieldDisabled");
  }
  const shownOnly = /^(Display|ReadOnly)$/.test(subject.getEditMode?.());
  const isLocked = type?.startsWith("role:") && ui5.state(field, "editable") === false;
  if (
    shownOnly ||
    isLocked ||
    (type && (field.getEditable?.() === false || field.getDisplayOnly?.()))
  ) {
    throw ui5.problem("fieldReadOnly");
  }
  const around = [field, ...ui5.ancestors(field)];
  // A list reuses a row's controls for other data. A client model reuses the paths too.
  const data = () =>
    around
      .flatMap((each) => Object.values(each.oBindingContexts ?? {}))
      .filter(Boolean)
      .map((each) =>
        ui5.is(each.getModel(), "sap.ui.model.ClientModel") ? each.getObject() : each.getPath(),
      );
  Reflect.set(window, Symbol.for("opa4j.field"), { field, data, before: data() });
  const inOverflow = Boolean(field.getDomRef?.()?.closest(".sapMOTAPopover"));
  return { id: field.getId?.(), type, inOverflow };
}

/**
 * Reads the field that `begin` has noted.
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {FieldReadings} readings
 * @returns {object | null} null if it is gone, or shows another row's data by now
 */
export function effect(_document, _, readings) {
  const noted = Reflect.get(window, Symbol.for("opa4j.field"));
  if (!noted || noted.field.bIsDestroyed || !ui5.isVisible(noted.field)) {
    return null;
  }
  const now = noted.data();
  const isSameRow = noted.before.every(
    (/** @type {unknown} */ each, /** @type {number} */ index) => each === now[index],
  );
  return isSameRow ? readField(noted.field, ui5, readings) : null;
}

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {string} id of a field
 * @returns {Control | undefined} the button that closes the overflow, if that is still open
 */
export function overflowCloser(_document, _, id) {
  const popover = ui5.closest(ui5.byId(id)?.getDomRef()?.closest(".sapMOTAPopover"));
  // A dialog that the app has opened in response lies over the button.
  const isAlone = !ui5
    .all()
    .some(
      (each) =>
        ui5.is(each, "sap.m.Dialog") &&
        each.isOpen() &&
        !each.getDomRef()?.contains(popover?.getParent().getDomRef()),
    );
  return popover?.isOpen() && isAlone ? popover.getParent()._getOverflowButton() : undefined;
}
