sap.ui.define(["sap/ui/core/mvc/View", "sap/m/Text"], (View, Text) =>
  View.extend("cases.Typed", {
    createContent() {
      return new Text(this.createId("kind"), { text: "typed" });
    },
  }),
);
