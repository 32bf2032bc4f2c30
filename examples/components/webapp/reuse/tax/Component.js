sap.ui.define(["sap/ui/core/Component"], (Component) => {
  "use strict";

  /** A faceless component: it has logic and no UI. */
  return Component.extend("opa4j.components.reuse.tax.Component", {
    metadata: { manifest: "json" },

    addTo(net) {
      return net * (1 + this.getComponentData().percent / 100);
    }
  });
});
