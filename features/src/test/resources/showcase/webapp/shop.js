sap.ui.define(["sap/ui/core/mvc/XMLView"], (XMLView) => {
  "use strict";

  XMLView.create({ id: "shop", viewName: "showcase.Shop" }).then((view) => view.placeAt("content"));
});
