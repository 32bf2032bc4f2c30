/**
 * Starts an action: waits until the field takes input, and notes what effect.js will look at.
 * @param {Subject} subject
 * @param {Toolbox} ui5
 * @param {(subject: Subject) => Array<{field: Subject, type?: string}>} locate
 */
(subject, ui5, locate) => {
  if (!ui5.isVisible(subject)) {
    return { hidden: true };
  }
  const [{ field, type }] = locate(subject);
  if (!ui5.isEnabled(field) || subject.getEditMode?.() === "Disabled") {
    throw ui5.notYet("it is disabled");
  }
  const shownOnly = /^(Display|ReadOnly)$/.test(subject.getEditMode?.());
  if (shownOnly || (type && (field.getEditable?.() === false || field.getDisplayOnly?.()))) {
    throw ui5.notYet("it is read-only");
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
};
