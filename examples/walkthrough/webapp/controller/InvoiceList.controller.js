sap.ui.define([
  "sap/ui/core/mvc/Controller",
  "sap/ui/model/Filter",
  "sap/ui/model/FilterOperator",
  "sap/ui/model/Sorter"
], (Controller, Filter, FilterOperator, Sorter) => {
  "use strict";

  return Controller.extend("opa4j.walkthrough.controller.InvoiceList", {
    onSearch(event) {
      const query = event.getParameter("query");
      this.invoices().filter(query ? new Filter("Name", FilterOperator.Contains, query) : []);
    },

    onSort(event) {
      const property = event.getParameter("selectedItem").getKey();
      this.invoices().sort(property === "Supplier"
        ? [new Sorter("Supplier", false, true), new Sorter("Name")]
        : new Sorter(property));
    },

    onOpenInvoice(event) {
      const id = event.getSource().getBindingContext().getProperty("ID");
      this.getOwnerComponent().getRouter().navTo("detail", { id });
    },

    invoices() {
      return this.byId("invoiceList").getBinding("items");
    }
  });
});
