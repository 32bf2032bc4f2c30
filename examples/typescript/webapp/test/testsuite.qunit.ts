export default {
  name: "Tests of the reading list",
  defaults: {
    page: "ui5://test-resources/reading/list/Test.qunit.html?testsuite={suite}&test={name}",
    qunit: { version: 2 },
    loader: { paths: { "reading/list": "../" } },
  },
  tests: { "unit/progress": { title: "Progress" } },
};
