sap.ui.define(["sap/ui/core/mvc/Controller", "sap/m/MessageBox"], (Controller, MessageBox) => {
  "use strict";

  return Controller.extend("showcase.Chores", {
    onInit() {
      document.addEventListener("scroll", () => {
        const halfway = this.getView().findAggregatedObjects(true, (each) => each.getText?.() === "Halfway")[0];
        const inView = [halfway, this.byId("end")].find((each) => {
          const { top } = each.getDomRef().getBoundingClientRect();
          return top > 0 && top < innerHeight;
        });
        if (inView) {
          this.byId("said").setText(`Reached ${inView.getText()}`);
        }
      }, true);
    },

    onDrop(event) {
      const [dragged, target] = ["draggedControl", "droppedControl"].map((name) => event.getParameter(name).getCells()[0].getText());
      this.byId("said").setText(`${dragged} ${event.getParameter("dropPosition")} ${target}`);
    },

    onExport() {
      Object.assign(document.createElement("a"), { href: URL.createObjectURL(new Blob(["Dust,Kitchen"])), download: "chores.csv" }).click();
    },

    onComplain() {
      MessageBox.error("Too many chores");
    }
  });
});
