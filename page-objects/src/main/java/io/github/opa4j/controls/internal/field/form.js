import * as ui5 from "opa4j";
import { readFields } from "./state.js";

/**
 * Reads all that has a label, in the order of the page.
 * @param {Subject} form
 * @param {Toolbox} _
 * @param {FieldReadings} readings
 * @returns {Array<{label: string, state: object}>}
 */
export function readForm(form, _, readings) {
  const isLabel = (/** @type {Control} */ control) => ui5.is(control, "sap.ui.core.Label");
  /** @type {(control: Control) => string | undefined} */
  const labelOf = (control) => {
    const siblings = ui5.children(control.getParent(), control.sParentAggregationName);
    const before = siblings[siblings.indexOf(control) - 1];
    const loose =
      isLabel(before) && !before.getLabelForRendering?.() ? before.getText() : undefined;
    const own = ui5.is(control, "sap.m.CheckBox") ? control.getText() : undefined;
    return ui5.normalise(ui5.labels(control)[0] || loose || own).replace(/[\s:*]+$/, "");
  };
  const root = form instanceof Element ? form : form.getDomRef();
  /** @type {Array<{label: string, state: object}>} */
  const fields = [];
  let taken;
  for (const element of root?.querySelectorAll("[data-sap-ui]") ?? []) {
    const control = ui5.byId(element.id);
    if (taken?.contains(element) || !control?.getParent() || isLabel(control)) {
      continue;
    }
    const label = labelOf(control);
    // A list or toolbar may have a label too, and forms are laid out in each other.
    const holdsLabels = element.querySelector(".sapMLabel:not(.sapMCbLabel, .sapMRbBLabel)");
    if (label && ui5.isVisible(control) && (!holdsLabels || control.getValue)) {
      taken = element;
      fields.push(...readFields(control, readings, true).map((state) => ({ label, state })));
    }
  }
  return fields;
}
