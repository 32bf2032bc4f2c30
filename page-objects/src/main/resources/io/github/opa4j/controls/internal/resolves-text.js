/**
 * @param {Control} field
 * @param {Toolbox} ui5
 * @returns {boolean} whether it is part of a field that looks typed text up in its value help
 */
(field, ui5) =>
  ["sap.ui.mdc.field.FieldBase", "sap.ui.comp.smartfield.SmartField"].some((type) =>
    ui5.is(field.getParent(), type),
  );
