sap.ui.define(["./Base.controller"], (Base) => {
  "use strict";

  return Base.extend("opa4j.navigation.controller.Book", {
    onInit() {
      this.onRoute("book", ({ id, tab = "summary" }) => {
        const path = this.getOwnerComponent().pathOf("books", id);
        if (path) {
          this.getView().bindElement(path);
          this.byId("tabs").setSelectedKey(tab);
        } else {
          this.display("notFound");
        }
      });
    },

    onSelectTab(event) {
      const id = this.getView().getBindingContext().getProperty("id");
      // A tab replaces the history entry, so that going back leaves the book.
      this.router().navTo("book", { id, tab: event.getParameter("key") }, true);
    }
  });
});
