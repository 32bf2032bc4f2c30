sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) => {
  "use strict";

  return Controller.extend("opa4j.components.reuse.catalog.Product", {
    onInit() {
      this.getOwnerComponent().getRouter().getRoute("product").attachPatternMatched((event) => {
        this.getView().bindElement(`/${event.getParameter("arguments").id}`);
      });
    },

    onShowAll() {
      this.getOwnerComponent().getRouter().navTo("products");
    }
  });
});
