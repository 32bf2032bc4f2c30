sap.ui.define(["sap/ui/core/UIComponent", "sap/ui/model/json/JSONModel"], (UIComponent, JSONModel) => {
  "use strict";

  return UIComponent.extend("opa4j.components.Component", {
    metadata: { interfaces: ["sap.ui.core.IAsyncContentCreation"], manifest: "json" },

    init() {
      UIComponent.prototype.init.call(this);
      this.setModel(new JSONModel({ name: "Ada" }), "shopper");
      this.getRouter().initialize();
    }
  });
});
