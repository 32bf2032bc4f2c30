sap.ui.define(["./Base.controller"], (Base) => {
  "use strict";

  return Base.extend("opa4j.navigation.controller.Authors", {
    onInit() {
      this.onRoute("author", ({ id }) => {
        const path = this.getOwnerComponent().pathOf("authors", id);
        if (path) {
          this.byId("authorDetails").bindElement(path);
        } else {
          this.display("notFound");
        }
      });
    }
  });
});
