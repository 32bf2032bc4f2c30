sap.ui.define(["sap/ui/core/UIComponent"], (UIComponent) =>
  UIComponent.extend("gallery.report.Component", {
    metadata: { manifest: "json", interfaces: ["sap.ui.core.IAsyncContentCreation"] },
  }),
);
