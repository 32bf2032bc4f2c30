sap.ui.define([], () =>
  ["Name", "Supplier", "Shelf"].map((key) => ({ key, path: key, label: key, dataType: "sap.ui.model.type.String" })),
);
