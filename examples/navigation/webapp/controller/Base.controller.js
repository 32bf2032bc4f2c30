sap.ui.define(["sap/ui/core/mvc/Controller", "sap/ui/core/routing/History"], (Controller, History) => {
  "use strict";

  return Controller.extend("opa4j.navigation.controller.Base", {
    router() {
      return this.getOwnerComponent().getRouter();
    },

    onRoute(name, handler) {
      this.router().getRoute(name).attachPatternMatched((event) => handler(event.getParameter("arguments")));
    },

    navTo(route, parameters) {
      this.router().navTo(route, parameters);
    },

    /** Shows a target and leaves the hash as it is. */
    display(target) {
      this.router().getTargets().display(target);
    },

    /** Goes back in the browser's history, or home after a deep link. */
    onNavBack() {
      if (History.getInstance().getPreviousHash() === undefined) {
        this.router().navTo("home", {}, true);
      } else {
        window.history.back();
      }
    }
  });
});
