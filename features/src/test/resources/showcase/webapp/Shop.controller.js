sap.ui.define(
  ["sap/ui/core/mvc/Controller", "sap/ui/model/json/JSONModel", "sap/ui/model/Filter", "sap/ui/model/Sorter"],
  (Controller, JSONModel, Filter, Sorter) =>
    Controller.extend("showcase.Shop", {
      onInit() {
        this.getView().setModel(new JSONModel([
          { Name: "Milk", Supplier: "ACME", Stock: 4 },
          { Name: "Bread", Supplier: "ACME", Stock: 10 },
          { Name: "Cheese", Supplier: "Dairy", Stock: 9 },
        ]));
      },
      say(text) {
        this.byId("said").setText(text);
      },
      onOpen() {
        this.byId("settings").open();
      },
      onMessages(event) {
        this.byId("messages").openBy(event.getSource());
      },
      onDelete(event) {
        this.say(`Deleted ${event.getParameter("listItem").getBindingContext().getProperty("Name")}`);
      },
      onBack() {
        this.byId("pages").to(this.byId("overview"));
      },
      onSettings(event) {
        const { sortItem, sortDescending, groupItem, filterItems } = event.getParameters();
        const binding = this.byId("goods").getBinding("items");
        const groups = groupItem ? [new Sorter(groupItem.getKey(), false, true)] : [];
        binding.sort([...groups, new Sorter(sortItem.getKey(), sortDescending)]);
        binding.filter(filterItems.map((each) => new Filter(each.getParent().getKey(), "EQ", each.getKey())));
      },
    }),
);
