sap.ui.define(["sap/ui/core/UIComponent", "sap/m/Text"], (UIComponent, Text) =>
  UIComponent.extend("cases.nested.Component", {
    metadata: {
      manifest: {
        "sap.app": { id: "cases.nested" },
        "sap.ui5": { routing: { config: { async: true }, routes: [{ name: "list", pattern: "" }, { name: "item", pattern: "item/{id}" }] } },
      },
    },
    init() {
      UIComponent.prototype.init.call(this);
      this.getRouter().initialize();
    },
    createContent: () => new Text({ text: "nested" }),
  }),
);
