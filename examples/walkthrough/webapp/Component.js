sap.ui.define([
  "sap/ui/core/Fragment",
  "sap/ui/core/UIComponent",
  "sap/ui/core/routing/History",
  "sap/ui/model/json/JSONModel",
  "./model/showServiceErrors"
], (Fragment, UIComponent, History, JSONModel, showServiceErrors) => {
  "use strict";

  return UIComponent.extend("opa4j.walkthrough.Component", {
    metadata: { interfaces: ["sap.ui.core.IAsyncContentCreation"], manifest: "json" },

    init() {
      UIComponent.prototype.init.call(this);
      this.setModel(new JSONModel({ name: "World" }), "recipient");
      showServiceErrors(this.getModel());
      this.getRouter().initialize();
    },

    /** Opens the dialog that all views share. It is loaded on first use. */
    async openHelloDialog() {
      this.helloDialog ??= this.loadHelloDialog();
      (await this.helloDialog).open();
    },

    async loadHelloDialog() {
      const view = this.getRootControl();
      const dialog = await Fragment.load({
        id: view.getId(),
        name: "opa4j.walkthrough.view.HelloDialog",
        controller: { onClose: () => dialog.close() }
      });
      view.addDependent(dialog);
      return dialog;
    },

    /** Goes back in the browser's history, or to the overview after a deep link. */
    navBack() {
      if (History.getInstance().getPreviousHash() === undefined) {
        this.getRouter().navTo("overview", {}, true);
      } else {
        window.history.back();
      }
    }
  });
});
