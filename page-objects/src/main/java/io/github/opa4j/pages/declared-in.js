import * as ui5 from "opa4j";

/**
 * Tells a view's own control from a namesake in a nested view, or in a fragment with its own prefix.
 * @param {Control} control
 * @param {Toolbox} _
 * @param {string} name the view's name, the end of that name, or its stable ID
 * @param {string} id
 */
export function isDeclaredIn(control, _, name, id) {
  const view = ui5.ancestors(control).find((each) => ui5.is(each, "sap.ui.core.mvc.View"));
  if (!view) {
    // A root view often has the same ID as the control that it holds.
    return !ui5.is(control, "sap.ui.core.mvc.View");
  }
  const dotted = name.replace(/^module:/, "").replaceAll("/", ".");
  const isThatView =
    `.${ui5.viewName(view)}`.endsWith(`.${dotted}`) ||
    `--${view.getId()}`.endsWith(`--${name}`) ||
    ui5.stableId(view) === name;
  const ownId = view.createId(id);
  const rival = ui5.byId(ownId);
  return isThatView && (!rival || rival === control || control.getId().startsWith(`${ownId}-`));
}
