sap.ui.define(["sap/ui/core/ComponentContainer"], (ComponentContainer) => [
  new ComponentContainer("shopContainer", { name: "shop", manifest: true, async: true, height: "100%", settings: { id: "shop" } }),
]);
