sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) => {
  "use strict";

  return Controller.extend("opa4j.orders.controller.List", {
    onInit() {
      const table = this.byId("orderTable");
      this.getOwnerComponent().attachEvent("ordersChanged", () => table.getBinding("items").refresh());
    },

    onOpen(event) {
      const order = event.getSource().getBindingContext();
      const route = order.getProperty("IsActiveEntity") ? "order" : "draft";
      this.getOwnerComponent().getRouter().navTo(route, { id: order.getProperty("ID") });
    },

    async onCreate() {
      const app = this.getOwnerComponent();
      const orders = app.getModel().bindList("/Orders");
      // The model would repeat a failed creation with the next request.
      orders.attachCreateCompleted((event) => {
        if (!event.getParameter("success")) {
          orders.resetChanges();
        }
      });
      const draft = orders.create({ Quantity: 1, Country: "DE", Express: false, Status: "Open" }, true);
      this.getView().setBusy(true);
      const created = await app.errors.attempt("notCreated", () => draft.created());
      this.getView().setBusy(false);
      if (created) {
        app.getRouter().navTo("draft", { id: draft.getProperty("ID") });
        app.fireEvent("ordersChanged");
      }
      orders.destroy();
    }
  });
});
