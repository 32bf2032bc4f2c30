sap.ui.define(["sap/ui/core/UIComponent", "sap/ui/model/json/JSONModel"], (UIComponent, JSONModel) =>
  UIComponent.extend("shop.Component", {
    metadata: { manifest: "json", properties: { owner: "string" } },
    setOwner(owner) {
      this.getModel("start").setProperty("/owner", owner);
    },
    init() {
      UIComponent.prototype.init.call(this);
      const products = [
        { name: "Milk", status: "Open", code: 11 },
        { name: "Bread", status: "Done", code: 12 },
        { name: "Salt", status: "Open", code: 13 },
      ];
      this.setModel(new JSONModel({ products, customer: "Ada" }));
      this.setModel(new JSONModel({ ...this.getComponentData() }), "start");
      this.getRouter().initialize();
    },
  }),
);
