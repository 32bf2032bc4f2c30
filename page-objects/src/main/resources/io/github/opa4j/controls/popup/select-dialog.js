/**
 * @param {Control} dialog
 * @param {Toolbox} ui5
 * @returns {Control | undefined} the select dialog that has made it
 */
(dialog, ui5) =>
  ui5
    .all()
    .find(
      (each) =>
        (ui5.is(each, "sap.m.SelectDialog") || ui5.is(each, "sap.m.TableSelectDialog")) &&
        each.getDomRef() === dialog.getDomRef(),
    );
