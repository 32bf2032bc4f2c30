// The component is made in the midst of rendering, unless the address says "async".
sap.ui.define(["sap/m/Shell", "sap/ui/core/ComponentContainer"], (Shell, ComponentContainer) => {
  const async = location.search.includes("async");
  sap.ui.loader.config({ paths: { faulty: "./faulty" } });
  return [new Shell({ app: new ComponentContainer({ name: "faulty", async, manifest: true }) })];
});
