import * as ui5 from "opa4j";

export function hasAxe() {
  return Boolean(/** @type {any} */ (window).axe?.run);
}

/**
 * Runs axe-core on a control or element, and names the control behind each offending node.
 * @param {Subject} area
 * @param {Toolbox} _
 * @param {string[]} tags
 * @param {string[]} exceptRules
 */
export async function violations(area, _, tags, exceptRules) {
  const { axe } = /** @type {any} */ (window);
  const known = axe.getRules().map((/** @type {any} */ rule) => rule.ruleId);
  const unknown = exceptRules.find((rule) => !known.includes(rule));
  if (unknown !== undefined) {
    throw ui5.problem("noAxeRule", { name: unknown, items: known }, { hopeless: true });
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
}
