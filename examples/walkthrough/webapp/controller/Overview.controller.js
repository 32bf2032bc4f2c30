sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) => {
  "use strict";

  return Controller.extend("opa4j.walkthrough.controller.Overview", {
    onOpenDialog() {
      this.getOwnerComponent().openHelloDialog();
    }
  });
});
