sap.ui.define(["sap/ui/core/mvc/XMLView", "sap/ui/core/mvc/Controller"], (XMLView, Controller) => {
  "use strict";

  const Looks = Controller.extend("showcase.Looks", {
    say(event) {
      const source = event.getSource();
      this.byId("said").setText(source.getTooltip() ?? source.getText());
    },

    explain(event) {
      this.byId("hint").openBy(event.getSource());
    },
  });
  XMLView.create({ id: "looks", viewName: "showcase.Looks", controller: new Looks() }).then((view) => view.placeAt("content"));
});
