sap.ui.define(["sap/ui/core/UIComponent", "sap/m/Button"], (UIComponent, Button) =>
  UIComponent.extend("shop.cart.Component", {
    metadata: {},
    createContent() {
      const button = new Button(this.createId("order"), { text: "Order", press: () => button.setText("Ordered") });
      return button;
    },
  }),
);
