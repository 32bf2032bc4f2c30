// What passes and proves little, and what never ends.
sap.ui.define(["sap/m/Button", "sap/m/Input", "sap/m/MessageToast"], (Button, Input, MessageToast) => {
  const presses = {
    toast: () => MessageToast.show("Saved", { duration: 60000 }),
    lateToast: () => setTimeout(() => MessageToast.show("Saved"), 200),
    nothing() {},
    lateThrow: () =>
      setTimeout(() => {
        throw new Error("Too late");
      }, 100),
    caughtView: () => sap.ui.require(["sap/ui/core/mvc/XMLView"], (XMLView) => XMLView.create({ viewName: "cases.Gone" }).catch(() => {})),
    loop() {
      for (;;);
    },
  };
  return [
    new Input("code", { type: "Password", value: "held-secret", placeholder: "Your code" }),
    ...Object.entries(presses).map(([id, press]) => new Button(id, { text: id, press })),
  ];
});
