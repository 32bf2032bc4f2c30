sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) => {
  "use strict";

  return Controller.extend("opa4j.components.controller.Compare", {
    onHome() {
      this.getOwnerComponent().getRouter().navTo("home");
    }
  });
});
