// A wide choice of OpenUI5's controls on one page, for the tests of the model of the screen.
sap.ui.define(["sap/ui/core/Lib", "sap/ui/core/mvc/XMLView", "sap/ui/model/json/JSONModel"], (Lib, XMLView, JSONModel) => {
  const libraries = ["sap.f", "sap.tnt", "sap.ui.layout", "sap.ui.table", "sap.ui.unified", "sap.ui.webc.main"];
  Promise.all(libraries.map((name) => Lib.load({ name })))
    .then(() => XMLView.create({ id: "gallery", viewName: "cases.Gallery" }))
    .then((view) => {
      const fruit = ["Apple", "Pear", "Plum", "Fig", "Lime", "Date"].map((name, index) => ({ name, stock: `${index + 40}` }));
      view.setModel(new JSONModel({ fruit }));
      const say = (text) => view.byId("status").setText(text);
      const days = view.byId("days");
      days.displayDate(new Date(2030, 0, 1));
      days.attachSelect(() => say(`picked ${days.getSelectedDates()[0].getStartDate().getDate()}`));
      view.byId("header").attachTitlePress(() => say("title")).attachIntroPress(() => say("intro"));
      ["send", "approved", "helpLink", "logo"].forEach((id) => view.byId(id)[id === "send" ? "attachClick" : "attachPress"](() => say(id)));
      view.placeAt("content");
    });
  return [];
});
