sap.ui.define(["sap/ui/core/mvc/Controller", "sap/ui/model/json/JSONModel"], (Controller, JSONModel) => {
  "use strict";

  return Controller.extend("opa4j.actiontiles.controller.Main", {
    onInit() {
      this.getView().setModel(new JSONModel({ city: "Lisbon", received: "" }));
    },

    onAction(event) {
      window.alert(`${event.getParameter("name")} ${event.getSource().getTitle()}`);
    },

    show(...values) {
      this.getView().getModel().setProperty("/received", values.join(", "));
    },

    showEvent(event) {
      this.show(event.getId(), event.getSource().getMetadata().getName());
    }
  });
});
