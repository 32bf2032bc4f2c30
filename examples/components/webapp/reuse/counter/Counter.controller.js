sap.ui.define(["sap/ui/core/mvc/Controller", "sap/ui/model/json/JSONModel"], (Controller, JSONModel) => {
  "use strict";

  return Controller.extend("opa4j.components.reuse.counter.Counter", {
    onInit() {
      const { title, step } = this.getOwnerComponent().getComponentData();
      this.getView().setModel(new JSONModel({ title, step, count: 0 }));
    },

    onAdd() {
      const model = this.getView().getModel();
      model.setProperty("/count", model.getProperty("/count") + model.getProperty("/step"));
    }
  });
});
