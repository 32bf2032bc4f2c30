// Each press makes a box wider, and a text shows for every second width once UI5 has noticed.
sap.ui.define(["sap/m/Button", "sap/m/Text", "sap/ui/core/ResizeHandler"], (Button, Text, ResizeHandler) => {
  const box = document.body.appendChild(document.createElement("div"));
  let width = 100;
  box.style.width = width + "px";
  const odd = new Text("odd", { text: "Odd", visible: false });
  ResizeHandler.register(box, ({ size }) => odd.setVisible(size.width % 2 === 1));
  return [new Button("widen", { text: "Widen", press: () => (box.style.width = ++width + "px") }), odd];
});
