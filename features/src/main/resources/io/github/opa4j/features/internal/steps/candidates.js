/**
 * The controls of a kind, and the DOM elements of that kind that no such control stands for: parts
 * of an app's own controls, HTML in views, and pages without UI5.
 * @param {Subject} scope
 * @param {Toolbox} ui5
 * @param {(subject: Subject, kind: string) => boolean} isKind
 * @param {string} kind
 * @param {string} name controls that have it as their ID or text are let in whatever their kind
 * @returns {Subject[]}
 */
(scope, ui5, isKind, kind, name) => {
  const root = scope instanceof Node ? scope : scope.getDomRef();

  const isInside = (/** @type {Control} */ control) =>
    scope === document ||
    (control !== scope &&
      (ui5.ancestors(control).includes(scope) || Boolean(root?.contains(control.getDomRef()))));
  const isNamesake = (/** @type {Control} */ control) =>
    name !== "" && (control.getId().endsWith(`--${name}`) || control.mProperties.text === name);

  /** The DOM of UI5's own controls is private, except where the app supplies it. */
  const isOpen = (/** @type {Control} */ owner) =>
    !/^sap\.(?!ui\.demo\.)/.test(owner.getMetadata().getName()) ||
    ["sap.ui.core.HTML", "sap.ui.core.mvc.View", "sap.m.FormattedText"].some((type) =>
      ui5.is(owner, type),
    );
  /** An app's subclass of a button or field has the DOM of its base class. */
  const standsFor = (/** @type {Control} */ owner, /** @type {Element} */ part) =>
    ["button", "link", "field", "checkbox", "dialog", "table"].some(
      (each) => isKind(part, each) && isKind(owner, each),
    ) ||
    (kind === "text" && isKind(owner, kind));

  /** @type {Element[]} */
  const parts = [];
  /**
   * @param {Element} parent
   * @param {Control | undefined} owner
   * @param {boolean} open
   */
  const collect = (parent, owner, open) => {
    for (const element of parent.children) {
      const control = element.hasAttribute("data-sap-ui") && ui5.closest(element);
      if (control) {
        collect(element, control, isOpen(control));
      } else if (element.matches("#sap-ui-static, #sap-ui-preserve")) {
        collect(element, undefined, false);
      } else if (element.matches(".sapMValueStateMessage")) {
        collect(element, undefined, true);
      } else if (!element.matches("script, style, template, noscript")) {
        if (open && isKind(element, kind) && !(owner && standsFor(owner, element))) {
          parts.push(element);
        }
        collect(element, owner, open);
      }
    }
  };
  const start = scope === document ? document.body : root;
  if (start) {
    const owner = ui5.closest(start);
    collect(start, owner, !owner || isOpen(owner));
  }

  return [
    ...ui5.all().filter((each) => (isKind(each, kind) || isNamesake(each)) && isInside(each)),
    ...parts,
  ];
};
