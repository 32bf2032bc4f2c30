sap.ui.define(["./Shop"], function (Shop) {
  "use strict";

  return Shop.extend("bookshop.controller.V4", {
    submit() {
      return this.model().submitBatch("changes").catch(this.model().getReporter());
    },

    onDelete() {
      this.book().delete("$auto").catch(this.model().getReporter());
      this.byId("book").setBindingContext(null);
    },

    onRestock() {
      this.call("Restock", this.book(), { Amount: 10 }).catch(this.model().getReporter());
    },

    showActiveOrder() {
      const order = this.model().bindContext("/Orders(ID=1,IsActiveEntity=true)");
      this.byId("order").setBindingContext(order.getBoundContext());
    },

    async onEditOrder() {
      this.byId("order").setBindingContext(await this.call("draftEdit", this.order(), { PreserveChanges: true }));
    },

    async onActivateOrder() {
      await this.submit();
      await this.call("draftPrepare", this.order());
      this.byId("order").setBindingContext(await this.call("draftActivate", this.order()));
    },

    async onDiscardOrder() {
      await this.order().delete("$auto");
      this.showActiveOrder();
    },

    call(name, context, parameters = {}) {
      const action = this.model().bindContext(`Bookshop.${name}(...)`, context);
      Object.entries(parameters).forEach(([key, value]) => action.setParameter(key, value));
      return action.invoke();
    }
  });
});
