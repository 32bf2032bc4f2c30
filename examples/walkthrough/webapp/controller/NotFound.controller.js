sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) => {
  "use strict";

  return Controller.extend("opa4j.walkthrough.controller.NotFound", {
    onNavBack() {
      this.getOwnerComponent().navBack();
    },

    onShowOverview() {
      this.getOwnerComponent().getRouter().navTo("overview");
    }
  });
});
