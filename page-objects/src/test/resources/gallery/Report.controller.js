sap.ui.define(["sap/ui/core/mvc/Controller", "sap/ui/fl/initial/_internal/FlexConfiguration"], (Controller, FlexConfiguration) => {
  // The bootstrap could say this too, and would then load sap.ui.fl for every page.
  FlexConfiguration.setFlexibilityServices([{ connector: "SessionStorageConnector" }]);
  return Controller.extend("gallery.Report", {});
});
