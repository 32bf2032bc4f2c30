// Lists what the page has for a journey to touch, as [kind, owner, name, touched].
/**
 * @param {Document} _
 * @param {Toolbox} ui5
 */
(_, ui5) => {
  /** @type {Map<string, [string, string, string, boolean]>} */
  const items = new Map();
  /** @type {(kind: string, owner: string, name: string, touched: boolean) => void} */
  const add = (kind, owner, name, touched) => {
    const ofShell = [owner, name].some((each) => each.startsWith("sap.ushell."));
    if (!ofShell) {
      items.set(`${kind} ${owner} ${name} ${touched}`, [kind, owner, name, touched]);
    }
  };

  for (const component of ui5.components()) {
    const router = component.getRouter?.();
    const matched = router ? ui5.matchedRoutes(router) : [];
    const owner = component
      .getMetadata()
      .getName()
      .replace(/\.Component$/, "");
    for (const route of Object.keys(router?._oRoutes ?? {})) {
      add("route", owner, route, matched.includes(route));
    }
    const { config = {}, targets = {} } = component.getManifestEntry?.("/sap.ui5/routing") ?? {};
    for (const target of Object.values(targets)) {
      const name = target.name ?? target.viewName;
      const path = target.path ?? target.viewPath ?? config.path ?? config.viewPath;
      if (name && (target.type ?? config.type) !== "Component") {
        const full = name.startsWith("module:") || !path ? name : `${path}.${name}`;
        add("view", "", full.replace(/^module:/, "").replaceAll("/", "."), false);
      }
    }
  }

  /** Whether another control has made the ID from its own, as in `page-navButton`. */
  const isDerived = (/** @type {Control} */ control, /** @type {string} */ stableId) => {
    const start = control.getId().lastIndexOf(stableId);
    return [...stableId.matchAll(/-/g)].some(({ index }) =>
      ui5.byId(control.getId().slice(0, start + index)),
    );
  };
  for (const control of ui5.all()) {
    if (ui5.is(control, "sap.ui.core.mvc.View")) {
      add("view", "", ui5.viewName(control) ?? "", Boolean(control.bOutput));
    } else if (!control.getId().match(/^__[^-]*$/) && ui5.is(control, "sap.ui.core.Control")) {
      const id = ui5.stableId(control);
      if (
        id &&
        !id.startsWith("sap-") &&
        !control.getComponentInstance &&
        !isDerived(control, id)
      ) {
        add("control", ui5.viewName(control) ?? "", id, false);
      }
    }
  }
  return [...items.values()];
};
