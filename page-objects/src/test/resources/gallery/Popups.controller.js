sap.ui.define(
  ["./Tables.controller", "sap/m/MessageBox", "sap/ui/model/Filter"],
  (Tables, MessageBox, Filter) =>
    Tables.extend("gallery.Popups", {
      open(id) {
        this.byId(id).open();
      },

      openBy(id, event) {
        this.byId(id).openBy(event.getSource());
      },

      close(id) {
        this.byId(id).close();
      },

      onSearch(event) {
        const filter = new Filter("Name", "Contains", event.getParameter("value"));
        event.getSource().getBinding("items").filter([filter]);
      },

      onConfirm(event) {
        const names = event.getParameter("selectedContexts").map((each) => each.getProperty("Name"));
        this.log(names.join(" and "));
      },

      onAsk() {
        MessageBox.confirm("Delete Milk?", {
          onClose: (action) => MessageBox.error(`Answered ${action}`, { details: "In full" }),
        });
      },
    }),
);
