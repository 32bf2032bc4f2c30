sap.ui.define([
  "sap/ui/core/UIComponent",
  // A JSON view would load its controls synchronously.
  "sap/m/Label",
  "sap/m/TextArea"
], (UIComponent) => {
  "use strict";

  return UIComponent.extend("opa4j.components.reuse.notes.Component", {
    metadata: { interfaces: ["sap.ui.core.IAsyncContentCreation"], manifest: "json", events: { destroyed: {} } },

    exit() {
      this.fireEvent("destroyed");
    }
  });
});
