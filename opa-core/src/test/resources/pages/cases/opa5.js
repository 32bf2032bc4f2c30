// The shop beside the real OPA5.
sap.ui.define(["./opa5-finder", "./shop"], (findWithOpa5, shop) => {
  window.findWithOpa5 = findWithOpa5;
  return shop;
});
