// The shop beside the real OPA5, which answers with the IDs that it finds for a selector.
sap.ui.define(["sap/ui/test/Opa5", "./shop"], (Opa5, shop) => {
  // Firefox runs a driver's scripts in a realm of their own, whose RegExp OPA5 would not know.
  window.findWithOpa5 = (options) =>
    new Promise((resolve) => {
      let ids = [];
      const success = (found) => (ids = [found].flat().map((control) => control.getId()));
      new Opa5().waitFor({ ...structuredClone(options), timeout: 0.1, pollingInterval: 20, autoWait: false, success });
      Opa5.emptyQueue().always(() => resolve(ids));
    });
  return shop;
});
