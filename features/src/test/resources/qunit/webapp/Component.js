sap.ui.define(["sap/ui/core/UIComponent", "sap/m/Button", "./model/words"], (UIComponent, Button, words) =>
  UIComponent.extend("counter.Component", {
    metadata: { manifest: "json" },
    createContent() {
      let count = 0;
      const button = new Button("count", { text: words.of(count) });
      return button.attachPress(() => {
        button.setText(words.of(++count));
      });
    },
  }),
);
