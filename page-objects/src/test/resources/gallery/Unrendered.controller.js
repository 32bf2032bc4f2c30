sap.ui.define(["./Tables.controller", "sap/m/StandardListItem"], (Tables, StandardListItem) =>
  Tables.extend("gallery.Unrendered", {
    makeItem: (id, context) => new StandardListItem(id, { title: `Made ${context.getProperty("ID")}` }),
    onShow() {
      this.byId("made").setVisible(true);
    },
  }),
);
