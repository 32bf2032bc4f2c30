sap.ui.define(["sap/m/Button", "sap/m/HBox", "sap/m/VBox"], (Button, HBox, VBox) => {
  const hundred = (make) => Array.from({ length: 100 }, (_, index) => make(index));
  const button = (number) => new Button(`app--button${number}`, { text: `Number ${number}` });
  const row = (line) => new HBox({ renderType: "Bare", items: hundred((column) => button(line * 100 + column)) });
  new VBox({ renderType: "Bare", items: hundred(row) }).placeAt("content");
});
