sap.ui.define(["sap/ui/core/UIComponent", "sap/m/App", "sap/m/routing/Router"], (UIComponent, App) =>
  UIComponent.extend("cases.outer.Component", {
    metadata: {
      manifest: {
        "sap.app": { id: "cases.outer" },
        "sap.ui5": {
          componentUsages: { nested: { name: "cases.nested", manifest: false } },
          routing: {
            config: { routerClass: "sap.m.routing.Router", async: true, controlId: "outerApp", controlAggregation: "pages" },
            routes: [{ name: "host", pattern: "", target: { name: "nested", prefix: "n" } }],
            targets: { nested: { type: "Component", usage: "nested" } },
          },
        },
      },
    },
    init() {
      UIComponent.prototype.init.call(this);
      this.getRouter().initialize();
    },
    createContent: () => new App("outerApp"),
  }),
);
