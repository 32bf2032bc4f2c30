sap.ui.define([
  "sap/ui/core/routing/HashChanger",
  "sap/ui/model/json/JSONModel",
  "./Base.controller"
], (HashChanger, JSONModel, Base) => {
  "use strict";

  return Base.extend("opa4j.navigation.controller.NotFound", {
    onInit() {
      const model = new JSONModel();
      this.getView().setModel(model, "view");
      this.router().getTarget("notFound").attachDisplay(() => {
        model.setData({ hash: HashChanger.getInstance().getHash() });
      });
    }
  });
});
