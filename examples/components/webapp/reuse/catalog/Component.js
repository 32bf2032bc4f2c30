sap.ui.define(["sap/ui/core/UIComponent"], (UIComponent) => {
  "use strict";

  return UIComponent.extend("opa4j.components.reuse.catalog.Component", {
    metadata: { interfaces: ["sap.ui.core.IAsyncContentCreation"], manifest: "json" },

    init() {
      UIComponent.prototype.init.call(this);
      this.getRouter().initialize();
    }
  });
});
