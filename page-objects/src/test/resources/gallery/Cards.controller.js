sap.ui.define(["sap/ui/core/mvc/Controller"], (Controller) =>
  Controller.extend("gallery.Cards", {
    onInit() {
      this.byId("returns").setParameters({ title: "Returns" });
    },
    onHeader() {
      this.byId("log").setText("header");
    },
    onAction(event) {
      this.byId("log").setText(event.getParameter("parameters").region);
    },
  }),
);
