// Serves a folder's metadata and data with fe-mockserver at /odata, and prints the port.
const http = require("node:http");
const path = require("node:path");
const FEMockserver = require("@sap-ux/fe-mockserver-core").default;

const folder = process.argv[2];
const mock = new FEMockserver({
  services: [
    {
      urlPath: "/odata",
      metadataPath: path.join(folder, "metadata.xml"),
      mockdataPath: path.join(folder, "data")
    }
  ],
  annotations: [],
  logger: { info() {}, error: console.error }
});

mock.isReady.then(() => {
  const server = http.createServer((request, response) =>
    mock.getRouter()(request, response, () => response.writeHead(404).end())
  );
  server.keepAliveTimeout = 0;
  server.listen(0, "127.0.0.1", () => console.log(`port ${server.address().port}`));
});
