// What is the same on both models.
sap.ui.define(
  ["sap/ui/core/Messaging", "sap/ui/core/mvc/Controller", "sap/ui/model/Filter"],
  function (Messaging, Controller, Filter) {
    "use strict";

    return Controller.extend("bookshop.controller.Shop", {
      onInit() {
        Messaging.registerObject(this.getView(), true);
        this.showActiveOrder();
      },

      onSearch(event) {
        const value1 = event.getParameter("query");
        this.books().filter(new Filter({ path: "Title", operator: "Contains", value1, caseSensitive: false }));
      },

      onSelectBook(event) {
        this.byId("book").setBindingContext(event.getParameter("listItem").getBindingContext());
      },

      onCreate() {
        this.byId("book").setBindingContext(this.books().create({ Title: "", Stock: 0, AuthorID: 1 }));
      },

      async onSave() {
        this.byId("book").setBusy(true);
        await this.submit();
        this.byId("book").setBusy(false);
      },

      books() {
        return this.byId("books").getBinding("items");
      },

      book() {
        return this.byId("book").getBindingContext();
      },

      order() {
        return this.byId("order").getBindingContext();
      },

      model() {
        return this.getOwnerComponent().getModel();
      }
    });
  }
);
