sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) =>
  Controller.extend("shop.view.Home", {
    onOpen() {
      this.byId("dialog").open();
    },
    onClose() {
      this.byId("dialog").close();
    },
    onDropCart() {
      this.byId("left").destroy();
    },
  }),
);
