sap.ui.define(["sap/ui/core/Component", "sap/ui/core/ComponentContainer"], (Component, ComponentContainer) => {
  "use strict";

  Component.create({ id: "terminologies", name: "opa4j.terminologies", activeTerminologies: ["school"] })
    .then((component) => new ComponentContainer("container", { component }).placeAt("content"));
});
