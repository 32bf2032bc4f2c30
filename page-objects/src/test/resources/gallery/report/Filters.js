sap.ui.define(["sap/ui/mdc/FilterBarDelegate", "sap/ui/mdc/FilterField", "./properties"], (Base, FilterField, properties) => ({
  ...Base,
  fetchProperties: async () => properties,
  addItem: async (_bar, key) => new FilterField({ label: key, propertyKey: key, conditions: `{$filters>/conditions/${key}}` }),
}));
