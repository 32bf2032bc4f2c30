// Things that look the same although they move, and things to change.
sap.ui.define(
  ["sap/m/Panel", "sap/m/Text", "sap/m/Button", "sap/m/Input", "sap/m/BusyIndicator", "sap/m/ScrollContainer", "sap/m/MessageToast", "sap/m/VBox"],
  (Panel, Text, Button, Input, BusyIndicator, ScrollContainer, MessageToast, VBox) => {
    const ticker = new Text("ticker", { text: "0" });
    let ticks = 0;
    setInterval(() => ticker.getDomRef()?.replaceChildren(String(++ticks).repeat(1 + (ticks % 3))), 60);
    const lines = Array.from({ length: 60 }, (_, at) => new Text({ text: `Line ${at}` }));
    return [
      new Panel("order", {
        headerText: "Order",
        width: "30rem",
        content: [
          new Text("total", { text: "Total: 1,338.00 EUR, paid in full" }),
          new Input("note", { value: "Leave at the door" }),
          new Button("save", { text: "Save", press: () => MessageToast.show("Saved", { duration: 60000, at: "begin top", my: "begin top" }) }),
          new Button("locked", { text: "Locked", enabled: false }),
          new BusyIndicator(),
          new ScrollContainer("log", { height: "4rem", vertical: true, content: new VBox("lines", { items: lines }) }),
        ],
      }),
      new VBox({ items: ticker }),
      new VBox({ items: new Button("far", { text: "Far down" }) }).addStyleClass("far"),
    ];
  },
);
