sap.ui.define(["sap/ui/mdc/TableDelegate", "sap/ui/mdc/table/Column", "sap/m/Text", "./Filters", "./properties"], (Base, Column, Text, Filters, properties) => ({
  ...Base,
  fetchProperties: async () => properties.map((each) => ({ ...each, groupable: true })),
  getFilterDelegate: () => Filters,
  addItem: async (table, key) => new Column(`${table.getId()}-${key}`, { header: key, propertyKey: key, template: new Text({ text: `{${key}}` }) }),
  updateBindingInfo(table, info) {
    Base.updateBindingInfo.call(this, table, info);
    info.path = "/products";
  },
}));
