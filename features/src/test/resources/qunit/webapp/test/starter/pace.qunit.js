sap.ui.define(["sap/ui/test/opaQunit", "sap/ui/test/Opa5", "./steps"], (opaTest, Opa5, steps) => {
  QUnit.module("Pace");
  opaTest("counts on animations", (Given, When, Then) => {
    Then.waitFor({
      success: () => Opa5.assert.equal(document.documentElement.dataset.sapUiAnimationMode, "full"),
    });
  });
  opaTest("is wrong", () => {
    steps.start();
    steps.see("none");
    steps.see("three", 1);
  });
});
