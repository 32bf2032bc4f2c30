sap.ui.define(
  ["sap/m/Button", "sap/m/Input", "sap/m/List", "sap/m/StandardListItem", "sap/ui/model/json/JSONModel"],
  (Button, Input, List, StandardListItem, JSONModel) => {
    "use strict";

    const guests = new JSONModel("api/guests");
    const name = new Input("name", { placeholder: "Name" });

    async function sign() {
      await fetch("api/guests", {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ name: name.getValue() }),
      });
      await guests.loadData("api/guests");
    }

    name.placeAt("content");
    new Button("sign", { text: "Sign", press: sign }).placeAt("content");
    new List("guests", { items: { path: "/", template: new StandardListItem({ title: "{name}" }) } })
      .setModel(guests)
      .placeAt("content");
  },
);
