// Controls around a button, and a box that notes when UI5 has seen its new size.
sap.ui.define(
  ["sap/m/Button", "sap/m/Text", "sap/m/VBox", "sap/m/Bar", "sap/ui/core/Control", "sap/ui/core/ResizeHandler"],
  (Button, Text, VBox, Bar, Control, ResizeHandler) => {
    const status = new Text("status", { text: "untouched" });
    const button = (text) => new Button({ text, icon: "sap-icon://accept", press: () => status.setText(`${text} pressed`) });

    const Wrapper = Control.extend("cases.Wrapper", {
      metadata: { aggregations: { _button: { type: "sap.m.Button", multiple: false, visibility: "hidden" } } },
      init() {
        this.setAggregation("_button", button("Inner"));
      },
      renderer(rm, wrapper) {
        rm.write(`<div id="${wrapper.getId()}" data-sap-ui="${wrapper.getId()}">`);
        rm.renderControl(wrapper.getAggregation("_button"));
        rm.write("</div>");
      },
    });
    const Card = Wrapper.extend("cases.Card", {
      renderer: {},
      ontap: (event) => event.isMarked() || status.setText("card pressed"),
    });
    const blocked = new Wrapper("blocked");
    blocked.getAggregation("_button").setEnabled(false).setText("Locked");

    const sized = new VBox("sized", { items: button("Anchored") });
    ResizeHandler.register(sized, ({ size }) => size.width === 900 && sized.data("noticedAt", performance.now()));

    return [new VBox({ items: status }), new Wrapper("wrapper"), new Card("card"), blocked, new Bar("bar", { contentLeft: button("Delete") }), sized];
  },
);
