sap.ui.define([
  "sap/ui/core/ComponentContainer",
  "sap/ui/core/mvc/Controller",
  "sap/ui/model/json/JSONModel"
], (ComponentContainer, Controller, JSONModel) => {
  "use strict";

  return Controller.extend("opa4j.components.controller.Home", {
    onInit() {
      this.state = new JSONModel({ notesOpen: false, net: "10" });
      this.getView().setModel(this.state, "view");
    },

    onCompare() {
      this.getOwnerComponent().getRouter().navTo("compare");
    },

    onOpenNotes() {
      // A container finds its usage in the manifest of the component that owns it.
      const container = this.getOwnerComponent().runAsOwner(() => new ComponentContainer(this.createId("notes"), {
        usage: "notes",
        settings: { id: "component" },
        autoPrefixId: true,
        async: true,
        lifecycle: "Container",
        componentCreated: (event) => {
          event.getParameter("component").attachEvent("destroyed", () => this.showNotesStatus("notesDestroyed"));
          this.showNotesStatus("notesCreated");
        }
      }));
      this.byId("notesPanel").addContent(container);
      this.state.setProperty("/notesOpen", true);
    },

    onCloseNotes() {
      this.byId("notes").destroy();
      this.state.setProperty("/notesOpen", false);
    },

    showNotesStatus(key) {
      this.byId("notesStatus")?.bindText(`i18n>${key}`);
    },

    async onAddTax() {
      this.tax ??= this.getOwnerComponent().createComponent("tax");
      const gross = (await this.tax).addTo(Number(this.state.getProperty("/net")));
      this.state.setProperty("/gross", gross.toFixed(2));
    }
  });
});
