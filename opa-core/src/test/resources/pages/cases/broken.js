sap.ui.define([], () => {
  throw new Error("No start");
});
