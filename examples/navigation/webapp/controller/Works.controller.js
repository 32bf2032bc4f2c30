sap.ui.define(["sap/ui/model/Filter", "sap/ui/model/FilterOperator", "./Base.controller"], (Filter, FilterOperator, Base) => {
  "use strict";

  return Base.extend("opa4j.navigation.controller.Works", {
    onInit() {
      this.onRoute("author", ({ id }) => {
        this.byId("workList").getBinding("items").filter(new Filter("author", FilterOperator.EQ, id));
      });
    }
  });
});
