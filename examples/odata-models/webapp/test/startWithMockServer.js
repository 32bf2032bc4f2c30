sap.ui.define(["sap/ui/core/util/MockServer"], function (MockServer) {
  "use strict";

  const server = new MockServer({ rootUri: "https://bookshop.invalid/odata/v2/" });
  server.simulate(sap.ui.require.toUrl("bookshop/localService/v2/metadata.xml"), {
    sMockdataBaseUrl: sap.ui.require.toUrl("bookshop/test/inPageData.json")
  });
  server.start();
  sap.ui.require(["sap/ui/core/ComponentSupport"]);
});
