sap.ui.define(["sap/ui/core/mvc/Controller", "sap/m/MessageToast", "sap/m/Token", "sap/ui/model/json/JSONModel"], (Controller, MessageToast, Token, JSONModel) => {
  "use strict";

  return Controller.extend("showcase.Main", {
    onInit() {
      this.getView().setModel(new JSONModel(["Summer", "Winter"]), "seasons");
      const photo = this.byId("photo");
      photo.addEventDelegate({
        onmouseover: () => this.say("Hovered"),
        ondblclick: () => this.say("Opened"),
        oncontextmenu: (event) => {
          event.preventDefault();
          this.byId("contextMenu").openBy(photo);
        }
      });
      this.byId("tags").addValidator(({ text }) => new Token({ text }));
      this.getOwnerComponent().getModel().attachRequestFailed((event) => {
        const { responseText } = event.getParameter("response");
        this.say(responseText ? JSON.parse(responseText).error.message.value : "No answer");
      });
      document.addEventListener("keydown", (event) => {
        if (event.ctrlKey && !event.shiftKey && event.key === "y") {
          this.say("Shortcut");
        }
      });
    },

    say(text) {
      this.byId("said").setText(text);
    },

    onAsk() {
      this.say(`Answer: ${window.prompt("Your name?")}`);
    },

    onGreet() {
      console.error("The greeting is broken");
    },

    onSave() {
      MessageToast.show("Saved");
    },

    onRefresh() {
      this.byId("notes").getBinding("items").refresh(true);
    },

    onMenu(event) {
      this.say(event.getParameter("item").getText());
    }
  });
});
