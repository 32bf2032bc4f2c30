sap.ui.define(["sap/ui/core/mvc/Controller", "sap/ui/webc/main/StandardListItem"], (Controller, Item) =>
  Controller.extend("gallery.WebComponents", {
    onSend() {
      this.byId("confirm").show();
    },
    onYes() {
      this.byId("log").setText("sent");
      this.byId("confirm").close();
    },
    onMore() {
      this.byId("fruit").addItem(new Item({ text: "Plum" })).setGrowing("None");
    },
  }),
);
