sap.ui.define(["sap/ui/mdc/TableDelegate"], (TableDelegate) => ({
  ...TableDelegate,

  fetchProperties: async () => [
    { key: "Name", path: "Name", label: "Name", dataType: "String" },
    { key: "ID", path: "ID", label: "Number", dataType: "Integer" },
  ],

  updateBindingInfo(table, info) {
    TableDelegate.updateBindingInfo.call(this, table, info);
    info.path = "/few";
  },
}));
