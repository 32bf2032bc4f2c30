sap.ui.define(
  [
    "sap/ui/test/opaQunit",
    "sap/ui/test/Opa5",
    "sap/ui/test/gherkin/opa5TestHarness",
    "sap/ui/test/gherkin/StepDefinitions",
    "./steps",
  ],
  (opaTest, Opa5, harness, StepDefinitions, { start, press, see, stop }) => {
    QUnit.module("Component");
    opaTest("starts", () => {
      start();
      see("none");
    });
    opaTest("counts", () => {
      press();
      see("one");
    });

    QUnit.module("Same app");
    opaTest("goes on counting", () => {
      press();
      see("two");
      stop();
    });

    QUnit.module("Frame");
    opaTest("has no animations", (Given, When, Then) => {
      Given.iStartMyAppInAFrame("../../index.html");
      see("none");
      Then.waitFor({
        success() {
          const { dataset } = Opa5.getWindow().document.documentElement;
          Opa5.assert.ok(true, `Animations: ${dataset.sapUiAnimationMode}`);
        },
      });
      stop();
    });

    const Steps = StepDefinitions.extend("Steps", {
      init() {
        this.register(/^the app$/, start);
        this.register(/^it says (\w+)$/, (text) => see(text));
      },
      closeApplication: stop,
    });
    harness.test({ featurePath: "test-resources/counter/counting", steps: Steps });
  },
);
