sap.ui.define(["sap/ui/model/json/JSONModel", "./Base.controller"], (JSONModel, Base) => {
  "use strict";

  return Base.extend("opa4j.navigation.controller.Shelves", {
    onInit() {
      const model = new JSONModel();
      this.getView().setModel(model, "view");
      this.onRoute("shelves", (parameters) => model.setData({ path: parameters["path*"] }));
    }
  });
});
