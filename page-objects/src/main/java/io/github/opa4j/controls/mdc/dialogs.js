import * as ui5 from "opa4j";

/**
 * @param {Control} dialog
 * @param {string} type
 * @returns {Control[]} those that it shows, from the top
 */
function shownIn(dialog, type) {
  return [...dialog.getDomRef().querySelectorAll("[data-sap-ui]")]
    .map(ui5.closest)
    .filter((each) => ui5.is(each, type) && ui5.isVisible(each));
}

/**
 * @param {Control} dialog
 * @param {Toolbox} _
 * @param {string} type
 * @param {number} position from the end if negative
 */
export function partOf(dialog, _, type, position) {
  return shownIn(dialog, type).at(position);
}

/**
 * @param {Control} dialog a settings dialog
 * @param {Toolbox} _
 * @param {string} name what the tab is called in English
 * @param {string} type of a panel
 * @returns {string | null} the key of the tab to turn to, unless the panel is shown
 */
export function tabOf(dialog, _, name, type) {
  if (shownIn(dialog, type).length) {
    return null;
  }
  const views = shownIn(dialog, "sap.m.p13n.Container")[0]?.getViews() ?? [];
  const holds = (/** @type {Control} */ control) =>
    ui5.is(control, type) || ui5.children(control).some(holds);
  const view = views.find(
    (/** @type {Control} */ each) => each.getContent() && holds(each.getContent()),
  );
  if (!view) {
    const items = views.map((/** @type {Control} */ each) => each.getText()).filter(Boolean);
    throw ui5.problem("noItem", { what: "tab", name, items });
  }
  return view.getKey();
}

/**
 * @param {Control} dialog
 * @param {Toolbox} _
 * @param {string} name
 */
export function filterFor(dialog, _, name) {
  return shownIn(dialog, "sap.ui.mdc.FilterField").find(
    (each) => ui5.normalise(each.getLabel()) === ui5.normalise(name),
  );
}

/**
 * @param {Control} dialog
 * @param {Toolbox} _
 * @param {number} position among the buttons of its footer
 */
export function footerButton(dialog, _, position) {
  return dialog.getButtons()[position];
}

/**
 * @param {Control} dialog a value help's
 * @returns {boolean} whether it closes as soon as a row is pressed
 */
export function closesOnPress(dialog) {
  return !dialog.getButtons()[0].getVisible();
}
