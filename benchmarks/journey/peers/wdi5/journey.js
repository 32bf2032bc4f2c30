// One browser session; each journey reloads the app and injects wdi5 again.
/* global browser, $, describe, it */
// Tuned: animations off, classic WebDriver, and wdi5's fixed 400 ms interval overwritten in the page (not a documented option).
const assert = require("assert");
const { default: Service } = require("wdio-ui5-service");
const c = require("../common");
const control = (view, id) => browser.asControl({ selector: { viewName: "bench.view." + view, id } });
const seeRows = async n => {
  const table = await browser.asControl({ forceSelect: true, selector: { viewName: "bench.view.Overview", id: "invoices" } });
  assert.strictEqual(await table.exec(function () { return this.getItems().length; }), n);
};
describe("invoices", () => {
  for (let i = 0; i < c.journeys; i++) it("journey " + i, async () => {
    await c.time([
      async () => {
        await browser.url(c.base + "/blank");
        await browser.url(c.appUrl);
        await new Service({}, {}, browser.options).injectUI5(browser);
        if (c.tuned) await browser.execute(ms => { window.wdi5.waitForUI5Options.interval = ms; }, c.poll);
        await seeRows(50);
      },
      () => control("Overview", "helloDialogButton").press(),
      async () => assert.strictEqual(await control("Overview", "helloDialog").isOpen(), true),
      () => control("Overview", "okButton").press(),
      () => $("#container-app---overview--helloDialog").waitForDisplayed({ reverse: true }),
      () => control("Overview", "nameInput").enterText("Ada"),
      async () => assert.strictEqual(await control("Overview", "greeting").getText(), "Hello Ada"),
      () => control("Overview", "search").enterText("Drill"),
      () => seeRows(c.rows),
      () => browser.asControl({ selector: { viewName: "bench.view.Overview", controlType: "sap.m.ColumnListItem",
        bindingPath: { modelName: "invoices", path: "/13" } } }).press(),
      async () => assert.strictEqual(await control("Detail", "title").getText(), "Invoice 1013"),
      () => browser.asControl({ selector: { id: "container-app---detail--page-navButton" } }).press(),
      () => seeRows(c.rows)
    ]);
  });
});
