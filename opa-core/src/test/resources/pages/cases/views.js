// The kinds of view that older versions lack, and a nested router with a prefix.
sap.ui.define(["sap/ui/core/mvc/View", "sap/ui/core/ComponentContainer", "sap/m/VBox"], (View, ComponentContainer, VBox) => {
  const box = new VBox();
  View.create({ viewName: "module:cases/Typed" }).then((view) => box.addItem(view));
  View.create({ viewName: "cases.Plain", type: "JSON" }).then((view) => box.addItem(view));
  return [box, new ComponentContainer({ name: "cases.outer", async: true, manifest: false, height: "200px" })];
});
