sap.ui.define([
  "sap/ui/model/Filter",
  "sap/ui/model/FilterOperator",
  "sap/ui/model/Sorter",
  "./Base.controller"
], (Filter, FilterOperator, Sorter, Base) => {
  "use strict";

  return Base.extend("opa4j.navigation.controller.Books", {
    onInit() {
      this.onRoute("books", (parameters) => this.show(parameters["?query"] ?? {}));
    },

    show({ search = "", sort }) {
      const order = sort === "year" ? "year" : "title";
      this.byId("searchField").setValue(search);
      this.byId("sortSelect").setSelectedKey(order);
      this.byId("bookList").getBinding("items")
        .filter(new Filter("title", FilterOperator.Contains, search))
        .sort(new Sorter(order));
    },

    onQueryChange() {
      const search = this.byId("searchField").getValue();
      const sort = this.byId("sortSelect").getSelectedKey();
      const query = { ...(search && { search }), ...(sort !== "title" && { sort }) };
      this.router().navTo("books", { "?query": query }, true);
    }
  });
});
