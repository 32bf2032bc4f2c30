sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) => {
  "use strict";

  return Controller.extend("opa4j.components.reuse.catalog.Products", {
    onOpen(id) {
      this.getOwnerComponent().getRouter().navTo("product", { id });
    }
  });
});
