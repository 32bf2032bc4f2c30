sap.ui.define(["sap/ui/core/mvc/Controller", "sap/ui/model/json/JSONModel"], (Controller, JSONModel) =>
  Controller.extend("gallery.Calendars", {
    onInit() {
      const monday = new Date(2026, 2, 9, 8);
      const dates = {
        monday,
        friday: new Date(2026, 2, 13, 10),
        noon: new Date(2026, 2, 13, 12),
        closed: new Date(2026, 3, 15),
        july: new Date(2026, 6, 1),
        august: new Date(2026, 7, 1),
        last: new Date(2060, 11, 31),
      };
      this.getView().setModel(new JSONModel(dates).setDefaultBindingMode("OneWay"));
      this.byId("days").displayDate(new Date(2026, 3, 1));
    },
  }),
);
