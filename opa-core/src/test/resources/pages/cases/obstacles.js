// Controls that a test must not get to use, and a status that tells if it did.
sap.ui.define(
  ["sap/m/Button", "sap/m/Text", "sap/m/Input", "sap/m/VBox", "sap/m/Dialog", "sap/m/Toolbar", "sap/ui/core/HTML", "sap/ui/core/UIComponent", "sap/ui/core/ComponentContainer"],
  (Button, Text, Input, VBox, Dialog, Toolbar, HTML, UIComponent, ComponentContainer) => {
    const status = new Text("status", { text: "untouched" });
    const button = (id, settings) => new Button(id, { text: id, press: () => status.setText(`${id} pressed`), ...settings });
    const Inner = UIComponent.extend("cases.inner.Component", { metadata: {}, createContent: () => button("inComponent") });
    const dialog = (id, content) => {
      const made = new Dialog(id, { title: id, content, endButton: new Button({ text: "OK", press: () => status.setText(`${id} closed`) && made.close() }) });
      return made;
    };
    const upper = dialog("upper");
    const lower = dialog("lower", new Button("openUpper", { text: "More", press: () => upper.open() }));
    const doomed = new Text("doomed", { text: "Doomed" });
    const runner = button("runner").attachBrowserEvent("mousedown", () => (runner.getDomRef().style.marginLeft = "400px"));
    const guarded = button("guarded");
    return [
      new VBox({
        alignItems: "Start",
        items: [
          status,
          button("saveButton", { text: "Save" }),
          button("deleteOne", { text: "Delete" }),
          button("deleteAll", { text: "Delete" }),
          button("disabled", { enabled: false }),
          button("invisible", { visible: false }),
          button("faded").addStyleClass("faded"),
          new VBox("hiddenBox", { visible: false, items: button("inHiddenBox") }),
          new Toolbar("disabledBar", { enabled: false, content: button("inDisabledBar") }),
          new VBox("busyBox", { busy: true, busyIndicatorDelay: 600000, items: new ComponentContainer({ component: new Inner() }) }),
          new VBox({ renderType: "Bare", items: [button("covered"), new HTML("veil", { content: '<div id="veil" class="veil"></div>' })] }).addStyleClass("relative"),
          new Input("readOnly", { editable: false, value: "fixed" }),
          new Input("short", { maxLength: 3 }),
          new Input("secret", { type: "Password", maxLength: 6 }),
          new Button("openLower", { text: "Open", press: () => lower.open() }),
          doomed,
          new Button("destroy", { text: "Destroy", press: () => setTimeout(() => doomed.destroy(), 300) }),
          new Button("crash", { text: "Crash", press: () => setTimeout(() => { throw new Error("Boom"); }) }),
          runner,
          new Input("guard", { change: () => guarded.setEnabled(false) }),
          guarded,
          new Input("pin", { type: "Password", enabled: false }),
        ],
      }),
    ];
  },
);
