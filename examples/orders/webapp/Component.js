sap.ui.define([
  "sap/m/MessageToast",
  "sap/ui/core/Messaging",
  "sap/ui/core/UIComponent",
  "./model/ServiceErrors"
], (MessageToast, Messaging, UIComponent, ServiceErrors) => {
  "use strict";

  return UIComponent.extend("opa4j.orders.Component", {
    metadata: {
      interfaces: ["sap.ui.core.IAsyncContentCreation"],
      manifest: "json",
      events: { ordersChanged: {}, conflict: {} }
    },

    init() {
      UIComponent.prototype.init.call(this);
      this.setModel(Messaging.getMessageModel(), "messages");
      this.errors = new ServiceErrors((key) => this.text(key), () => this.fireEvent("conflict"));
      this.getModel("i18n").getResourceBundle().then((texts) => {
        this.texts = texts;
        this.getRouter().initialize();
      });
    },

    exit() {
      this.errors.destroy();
    },

    text(key, ...values) {
      return this.texts.getText(key, values);
    },

    toast(key) {
      MessageToast.show(this.text(key));
    }
  });
});
