sap.ui.define(["sap/m/MessageToast", "sap/ui/core/mvc/Controller"], (MessageToast, Controller) => {
  "use strict";

  return Controller.extend("opa4j.walkthrough.controller.HelloPanel", {
    onSayHello() {
      MessageToast.show(this.byId("greeting").getText());
    },

    onOpenDialog() {
      this.getOwnerComponent().openHelloDialog();
    }
  });
});
