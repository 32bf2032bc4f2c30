/**
 * Runs axe-core on a control or element, and names the control behind each offending node.
 * @param {Subject} area
 * @param {Toolbox} ui5
 * @param {string[]} tags
 * @param {string[]} exceptRules
 */
async (area, ui5, tags, exceptRules) => {
  const { axe } = /** @type {any} */ (window);
  const known = axe.getRules().map((/** @type {any} */ rule) => rule.ruleId);
  const unknown = exceptRules.find((rule) => !known.includes(rule));
  if (unknown !== undefined) {
    throw ui5.hopeless(`axe-core has no rule "${unknown}"`);
  }

  const culprit = (/** @type {{element: Element, html: string}} */ { element, html }) => {
    const control = ui5.closest(element);
    if (!control) {
      return html.slice(0, 120);
    }
    const view = ui5.viewName(control);
    const part = control.getDomRef() === element ? "" : `the <${element.localName}> of `;
    const id = ui5.stableId(control) ?? control.getId();
    return `${part}${control.getMetadata().getName()} "${id}"${view ? ` in the view ${view}` : ""}`;
  };

  const { violations } = await axe.run(area instanceof Element ? area : area.getDomRef(), {
    runOnly: { type: "tag", values: tags },
    rules: Object.fromEntries(exceptRules.map((rule) => [rule, { enabled: false }])),
    resultTypes: ["violations"],
    elementRef: true,
    // Both would wait: for frames that have no axe-core, and for style sheets fetched again.
    iframes: false,
    preload: false,
  });
  return violations.map((/** @type {any} */ { id, impact, help, nodes }) => ({
    id,
    impact,
    help,
    culprits: [...new Set(nodes.map(culprit))],
  }));
};
