sap.ui.define(
  ["sap/ui/core/UIComponent", "sap/ui/core/Messaging", "sap/ui/core/mvc/Controller", "sap/ui/core/mvc/XMLView"],
  function (UIComponent, Messaging, Controller, XMLView) {
    "use strict";

    return UIComponent.extend("bookshop.Component", {
      metadata: { manifest: "json", interfaces: ["sap.ui.core.IAsyncContentCreation"] },

      // One view, on the model that ?model=v2 or ?model=v4 names.
      async createContent() {
        const version = new URLSearchParams(location.search).get("model") ?? "v2";
        this.setModel(this.getModel(version));
        this.setModel(Messaging.getMessageModel(), "messages");
        const controller = await Controller.create({ name: "bookshop.controller." + version.toUpperCase() });
        return this.runAsOwner(() =>
          XMLView.create({ id: this.createId("shop"), viewName: "bookshop.view.Shop", controller })
        );
      }
    });
  }
);
