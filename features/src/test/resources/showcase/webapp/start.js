sap.ui.define(["sap/ui/core/ComponentContainer"], (ComponentContainer) => {
  "use strict";

  const start = () => new ComponentContainer({ name: "showcase", async: true, manifest: true }).placeAt("content");

  if (!new URLSearchParams(location.search).has("mock")) {
    start();
    return;
  }
  sap.ui.require(["sap/ui/core/util/MockServer"], (MockServer) => {
    const server = new MockServer({ rootUri: "/odata/notes/" });
    server.simulate("localService/metadata.xml");
    server.start();
    start();
  });
});
