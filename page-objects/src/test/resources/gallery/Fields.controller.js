// The data and handlers that the pages of fields share.
sap.ui.define(
  ["sap/ui/core/mvc/Controller", "sap/ui/model/json/JSONModel", "sap/ui/core/Item", "sap/m/Token"],
  (Controller, JSONModel, Item, Token) =>
    Controller.extend("gallery.Fields", {
      onInit() {
        this.model = new JSONModel({
          log: "",
          countries: [
            { key: "DE", name: "Germany", region: "Europe" },
            { key: "ES", name: "Spain", region: "Europe" },
            { key: "SE", name: "Sweden", region: "Europe" },
            { key: "KR", name: "Korea, South", region: "Asia" },
            { key: "XX", name: "Atlantis", region: "Sea" },
          ],
          numbers: Array.from({ length: 120 }, (_, i) => ({ key: `${i}`, name: `Number ${i}` })),
          tasks: [
            { name: "Wash", done: false },
            { name: "Cook", done: false },
          ],
          suggested: [],
          multiComboBox: [],
          checkBox: false,
          switch: false,
          name: "Grace",
          amount: 5,
          day: null,
          utcDay: null,
        });
        this.getView().setModel(this.model);
        // On a phone, UI5 1.71 throws if a MultiInput without suggestions gets a token.
        this.byId("tags")?.setShowSuggestion(sap.ui.version.startsWith("1.71."));
        this.byId("tags")?.addValidator(({ text }) =>
          text === "bad" ? null : new Token({ key: text, text }),
        );
      },

      log(event) {
        const source = event.getSource();
        const name = source.getId().includes("__") ? source.getText() : source.getId().split("--").pop();
        const entry = `${name}:${event.getId()}`;
        this.model.setProperty("/log", `${this.model.getProperty("/log")} ${entry}`.trim());
      },

      loadItems(event) {
        const comboBox = event.getSource();
        setTimeout(() => comboBox.addItem(new Item({ key: "late", text: "Late" })), 100);
      },

      suggest(event) {
        const start = event.getParameter("suggestValue");
        const found = this.model.getProperty("/countries").filter((each) => each.name.startsWith(start));
        const field = event.getSource();
        setTimeout(() => {
          this.model.setProperty("/suggested", found);
          field.suggest?.();
        }, 50);
      },

      count(event) {
        this.model.setProperty("/count", event.getParameter("value").length);
      },

      veto(event) {
        event.getSource().setSelected(false);
      },

      removeTask() {
        this.model.setProperty("/tasks", this.model.getProperty("/tasks").filter((task) => !task.done));
      },
    }),
);
