sap.ui.define(["sap/ui/core/UIComponent"], (UIComponent) => {
  "use strict";

  return UIComponent.extend("opa4j.components.reuse.counter.Component", {
    metadata: { interfaces: ["sap.ui.core.IAsyncContentCreation"], manifest: "json" }
  });
});
