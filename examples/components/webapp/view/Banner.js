sap.ui.define(["sap/m/Text", "sap/ui/core/mvc/View"], (Text, View) => {
  "use strict";

  return View.extend("opa4j.components.view.Banner", {
    createContent() {
      return new Text(this.createId("welcome"), { text: "{i18n>welcome}" });
    }
  });
});
