sap.ui.define(["sap/ui/core/mvc/XMLView"], (XMLView) => {
  "use strict";

  XMLView.create({ id: "chores", viewName: "showcase.Chores" }).then((view) => view.placeAt("content"));
});
