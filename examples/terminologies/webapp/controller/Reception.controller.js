sap.ui.define([
  "sap/m/MessageToast",
  "sap/ui/core/mvc/Controller",
  "sap/ui/model/json/JSONModel"
], (MessageToast, Controller, JSONModel) => {
  "use strict";

  return Controller.extend("opa4j.terminologies.controller.Reception", {
    onInit() {
      const active = this.getOwnerComponent().getActiveTerminologies()?.join(", ");
      this.getView().setModel(new JSONModel({ active, name: "", people: [] }));
    },

    async onRegister() {
      const model = this.getView().getModel();
      const { name, people } = model.getData();
      model.setProperty("/people", [...people, { name }]);
      model.setProperty("/name", "");
      const texts = await this.getView().getModel("i18n").getResourceBundle();
      MessageToast.show(texts.getText("registered"));
    }
  });
});
