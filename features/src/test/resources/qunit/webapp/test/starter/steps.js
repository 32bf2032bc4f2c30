sap.ui.define(["sap/ui/test/Opa5", "sap/ui/test/actions/Press"], (Opa5, Press) => {
  const opa = new Opa5();
  const button = { id: "count", autoWait: true };
  return {
    start: () => opa.iStartMyUIComponent({ componentConfig: { name: "counter" } }),
    press: () => opa.waitFor({ ...button, actions: new Press() }),
    see: (text, timeout = 15) =>
      opa.waitFor({
        ...button,
        timeout,
        matchers: { properties: { text } },
        success: () => Opa5.assert.ok(true, `It says ${text}`),
        errorMessage: `It does not say ${text}`,
      }),
    stop: () => opa.iTeardownMyApp(),
  };
});
