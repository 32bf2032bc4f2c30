// Ten journeys of six tests, in the style of UI5's templates: each starts the app as a component,
// with autoWait and OPA5's other defaults, and tears it down at its end.
sap.ui.define(
  ["sap/ui/test/opaQunit", "sap/ui/test/Opa5", "sap/ui/test/actions/Press", "sap/ui/test/actions/EnterText"],
  (opaTest, Opa5, Press, EnterText) => {
    Opa5.extendConfig({ autoWait: true, viewNamespace: "bench.view." });
    const opa = new Opa5();
    // Not in the configuration, where it would also apply to the steps that ui5-test-runner adds.
    const waitFor = (options) => opa.waitFor({ viewName: "Overview", ...options });
    const press = (control) => waitFor({ ...control, actions: new Press() });
    const enter = (id, text) => waitFor({ id, actions: new EnterText({ text }) });
    const see = (what, control) => waitFor({ ...control, success: () => Opa5.assert.ok(true, what) });
    const seeRows = (length) =>
      see(`${length} rows`, { id: "invoices", matchers: { aggregationLengthEquals: { name: "items", length } } });

    ["Anvil", "Bolt", "Cable", "Drill", "Easel", "Funnel", "Gasket", "Hinge", "Ink", "Jack"].forEach((product, index) => {
      QUnit.module(product);
      opaTest("lists the invoices", () => {
        opa.iStartMyUIComponent({ componentConfig: { name: "bench" } });
        seeRows(50);
      });
      opaTest("opens and closes a dialog", () => {
        press({ id: "helloDialogButton" });
        see("the dialog", { id: "helloDialog" });
        press({ id: "okButton" });
      });
      opaTest("greets", () => {
        enter("nameInput", product);
        see("the greeting", { id: "greeting", matchers: { properties: { text: `Hello ${product}` } } });
      });
      opaTest("searches", () => {
        enter("search", product);
        seeRows(5);
      });
      opaTest("opens an invoice", () => {
        press({ controlType: "sap.m.ColumnListItem", matchers: { bindingPath: { modelName: "invoices", path: `/${index}` } } });
        see("its title", { viewName: "Detail", id: "title", matchers: { properties: { text: `Invoice ${1000 + index}` } } });
      });
      opaTest("goes back", () => {
        press({ viewName: "Detail", id: "page" });
        seeRows(5);
        opa.iTeardownMyApp();
      });
    });
  },
);
