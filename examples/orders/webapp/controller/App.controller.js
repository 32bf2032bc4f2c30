sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) => {
  "use strict";

  return Controller.extend("opa4j.orders.controller.App", {
    onInit() {
      this.getOwnerComponent().getRouter().attachBypassed(() => this.byId("columns").setLayout("OneColumn"));
    }
  });
});
