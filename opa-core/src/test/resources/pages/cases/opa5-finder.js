// The real OPA5, which answers with the IDs that it finds for a selector on the page as it is.
sap.ui.define(["sap/ui/test/Opa5"], (Opa5) => {
  Opa5.extendConfig({ timeout: 0.001, pollingInterval: 1, autoWait: false });
  // Firefox runs a driver's scripts in a realm of their own, whose RegExp OPA5 would not know.
  return (options) =>
    new Promise((resolve) => {
      let ids = [];
      const success = (found) => (ids = [found].flat().map((control) => control.getId()));
      new Opa5().waitFor({ ...structuredClone(options), success });
      Opa5.emptyQueue().always(() => resolve(ids));
    });
});
