sap.ui.define(() => ({
  name: "Counter",
  defaults: {
    page: "ui5://test-resources/counter/Test.qunit.html?testsuite={suite}&test={name}",
    qunit: { version: 2 },
    loader: { paths: { counter: "../../" } },
  },
  tests: { journeys: {}, pace: {} },
}));
