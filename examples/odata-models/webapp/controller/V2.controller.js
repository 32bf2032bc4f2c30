sap.ui.define(["./Shop"], function (Shop) {
  "use strict";

  return Shop.extend("bookshop.controller.V2", {
    submit() {
      return new Promise((done) =>
        this.model().hasPendingChanges() ? this.model().submitChanges({ success: done, error: done }) : done()
      );
    },

    onDelete() {
      this.model().remove(this.book().getPath());
      this.byId("book").setBindingContext(null);
    },

    onRestock() {
      this.call("Restock", { ID: this.book().getProperty("ID"), Amount: 10 });
    },

    showActiveOrder() {
      this.byId("order").bindElement("/Orders(ID=1,IsActiveEntity=true)");
    },

    async onEditOrder() {
      this.showOrder(await this.call("OrderEdit", { ID: 1, IsActiveEntity: true, PreserveChanges: true }));
    },

    async onActivateOrder() {
      await this.submit();
      await this.call("OrderPrepare", { ID: 1, IsActiveEntity: false });
      this.showOrder(await this.call("OrderActivate", { ID: 1, IsActiveEntity: false }));
    },

    onDiscardOrder() {
      const draft = this.order().getPath();
      this.showActiveOrder();
      this.model().remove(draft);
    },

    showOrder(order) {
      this.byId("order").bindElement("/" + this.model().getKey(order));
    },

    call(name, urlParameters) {
      return new Promise((success) =>
        this.model().callFunction("/" + name, { method: "POST", urlParameters, success })
      );
    }
  });
});
