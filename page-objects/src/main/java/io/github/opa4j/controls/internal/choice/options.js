import * as ui5 from "opa4j";

/**
 * Lists a control's options, each with what to press for it.
 * @param {Control} control
 * @returns {Array<{text: string, key: string, selected: boolean, enabled: boolean, target: Subject}>}
 */
export function optionsOf(control) {
  /** @type {(item: Control, key: string, selected: boolean, target: Subject) => any} */
  const option = (item, key, selected, target) => ({
    text: ui5.normalise(item.getText() || item.getTooltip_AsString()),
    enabled: item.getEnabled() && item.getEditable?.() !== false,
    key,
    selected,
    target,
  });
  const isShown = (/** @type {Control} */ item) => item.getVisible?.() !== false;

  if (ui5.is(control, "sap.m.RadioButtonGroup")) {
    return control
      .getButtons()
      .filter(isShown)
      .map((/** @type {Control} */ button) => {
        const circle = button.getDomRef()?.querySelector(".sapMRbB");
        return option(button, ui5.stableId(button) ?? "", button.getSelected(), circle);
      });
  }
  if (ui5.is(control, "sap.m.SegmentedButton")) {
    // In a toolbar's overflow, it turns into a Select.
    const select = control.getAggregation("_select");
    const entries = select && ui5.isVisible(select) ? select.getItems() : undefined;
    return control
      .getButtons()
      .filter(isShown)
      .map((/** @type {Control} */ button, /** @type {number} */ index) => {
        const item = control.getItems().find((/** @type {any} */ each) => each.oButton === button);
        const key = item?.getKey() ?? ui5.stableId(button) ?? "";
        const selected = control.getSelectedButton() === button.getId();
        return option(button, key, selected, entries?.[index] ?? button);
      });
  }
  if (!control.getItemByKey) {
    throw ui5.problem("noOptions", { type: control.getMetadata().getName() });
  }
  const selection = control.getSelectedItems?.() ?? [control.getSelectedItem()];
  return control
    .getItems()
    .filter((/** @type {Control} */ item) => !ui5.is(item, "sap.ui.core.SeparatorItem"))
    .map((/** @type {Control} */ item) => {
      // A combo box shows list items, and keeps each in the custom data of its item.
      const row = item
        .getCustomData()
        .map((/** @type {Control} */ data) => data.getValue())
        .find((/** @type {any} */ value) => ui5.is(value, "sap.m.ListItemBase"));
      const box = row?.getDomRef()?.querySelector(".sapMCb");
      return option(item, item.getKey(), selection.includes(item), box ?? row ?? item);
    });
}
