sap.ui.define(["./Tables.controller"], (Tables) =>
  Tables.extend("gallery.Layouts", {
    onInit() {},

    onItem(event) {
      this.log(`went to ${event.getParameter("item").getKey()}`);
    },

    onDetail() {
      this.byId("columns").setLayout("TwoColumnsMidExpanded");
    },

    onNarrow() {
      this.byId("shell").setSideExpanded(false);
    },
  }),
);
