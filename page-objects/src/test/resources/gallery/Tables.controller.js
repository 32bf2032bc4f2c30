// Serves all pages with tables: it makes their data, and tells in the text "log" what was pressed.
sap.ui.define(
  ["sap/ui/core/mvc/Controller", "sap/ui/model/json/JSONModel"],
  (Controller, JSONModel) => {
    const numbered = (count) =>
      Array.from({ length: count }, (_, index) => ({
        ID: index,
        Name: `Item ${index}`,
        Code: `C${(index * 7919) % 10007}`,
        Parity: index % 2 ? "odd" : "even",
      }));
    const goods = () => [
      { Name: "Milk", Supplier: "ACME", Price: "1.20", Stock: 4, Fresh: true },
      { Name: "Bread", Supplier: "ACME", Price: "2.50", Stock: 0, Fresh: false },
      { Name: "Cheese", Supplier: "Dairy", Price: "7.00", Stock: 9, Fresh: true },
    ];
    const tree = () => [
      { Name: "Fruit", nodes: [{ Name: "Citrus", nodes: [{ Name: "Lime" }] }, { Name: "Pear" }] },
      { Name: "Salt" },
    ];

    return Controller.extend("gallery.Tables", {
      onInit() {
        const model = new JSONModel({
          goods: goods(),
          tree: { nodes: tree() },
          few: numbered(25),
          beyondLimit: numbered(130),
          many: numbered(10000),
        });
        this.getView().setModel(model);
      },

      isEven: (id) => id % 2 === 0,

      shout: (text) => text?.toUpperCase(),

      log(text) {
        this.byId("log").setText(text);
      },

      onRow(event) {
        this.log(`row ${event.getSource().getBindingContext().getProperty("Name")}`);
      },

      onPart(event) {
        this.log(`part ${event.getSource().getBindingContext().getProperty("Name")}`);
      },

      onCell(event) {
        this.log(`row ${event.getParameter("rowBindingContext").getProperty("Name")}`);
      },

      onMdcRow(event) {
        this.log(`row ${event.getParameter("bindingContext").getProperty("Name")}`);
      },

      onLateChange() {
        // Longer than any timer that is waited for.
        setTimeout(() => this.getView().getModel().setProperty("/few/1/Name", "Late"), 1200);
      },
    });
  },
);
