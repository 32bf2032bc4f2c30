sap.ui.define(["sap/ui/core/UIComponent"], (UIComponent) =>
  UIComponent.extend("faulty.Component", {
    metadata: { manifest: "json" },
    init() {
      UIComponent.prototype.init.call(this);
      this.getRouter().initialize();
    },
  }),
);
