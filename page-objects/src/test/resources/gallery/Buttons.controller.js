sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) =>
  Controller.extend("gallery.Buttons", {
    log(event) {
      const source = event.getParameter("item") ?? event.getSource();
      const log = this.byId("log");
      log.setText(`${log.getText()} ${source.getText?.() ?? source.getHeader()}`.trim());
    },

    openSheet(event) {
      this.byId("sheet").openBy(event.getSource());
    },
  }),
);
