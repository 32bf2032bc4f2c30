sap.ui.define(["sap/m/MessageToast", "sap/ui/core/mvc/Controller"], (MessageToast, Controller) => {
  "use strict";

  return Controller.extend("opa4j.walkthrough.controller.Detail", {
    onInit() {
      this.getOwnerComponent().getRouter().getRoute("detail").attachPatternMatched(this.onMatched, this);
    },

    onMatched(event) {
      const { id } = event.getParameter("arguments");
      if (!/^\d{1,9}$/.test(id)) {
        this.showNotFound();
        return;
      }
      const view = this.getView();
      this.byId("rating").reset();
      view.bindElement({
        path: `/Invoices(${id})`,
        parameters: { expand: "ToSupplier" },
        events: {
          dataRequested: () => view.setBusy(true),
          dataReceived: (received) => {
            view.setBusy(false);
            if (!received.getParameter("data")) {
              this.showNotFound();
            }
          }
        }
      });
    },

    async onRate(event) {
      const stars = event.getParameter("value");
      const texts = await this.getView().getModel("i18n").getResourceBundle();
      MessageToast.show(texts.getText("rated", [stars]));
    },

    onNavBack() {
      this.getOwnerComponent().navBack();
    },

    showNotFound() {
      this.getOwnerComponent().getRouter().getTargets().display("notFound");
    }
  });
});
