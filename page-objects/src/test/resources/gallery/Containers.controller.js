sap.ui.define(
  ["./Tables.controller", "sap/ui/model/json/JSONModel", "sap/m/IconTabFilter", "sap/m/Text"],
  (Tables, JSONModel, IconTabFilter, Text) =>
    Tables.extend("gallery.Containers", {
      onInit() {
        this.getView().setModel(new JSONModel({ agreed: false }));
        // Old versions have no sub-tabs.
        this.byId("parent").addItem?.(
          new IconTabFilter({ text: "Child", content: new Text({ text: "In the child" }) }),
        );
      },

      onForward() {
        this.byId("pages").to(this.byId("second"));
      },

      onBack() {
        this.byId("pages").back();
      },
    }),
);
