sap.ui.define([
  "sap/m/MessageBox",
  "sap/ui/core/mvc/Controller",
  "sap/ui/model/json/JSONModel",
  "../model/FormCheck"
], (MessageBox, Controller, JSONModel, FormCheck) => {
  "use strict";

  return Controller.extend("opa4j.orders.controller.Order", {
    onInit() {
      this.app = this.getOwnerComponent();
      this.form = new FormCheck(this.getView(), (key) => this.app.text(key));
      this.state = new JSONModel({ draft: false });
      this.getView().setModel(this.state, "view");
      for (const route of ["order", "draft"]) {
        this.app.getRouter().getRoute(route).attachPatternMatched((event) => {
          this.state.setData({ id: event.getParameter("arguments").id, draft: route === "draft" });
          this.load();
        });
      }
      this.app.attachEvent("conflict", () => {
        this.load();
        this.app.fireEvent("ordersChanged");
      });
    },

    load() {
      const view = this.getView();
      const { id, draft } = this.state.getData();
      this.form.clear();
      this.dropRefusedInput();
      view.setBusy(true);
      view.bindElement({
        path: `/Orders(ID=${encodeURIComponent(id)},IsActiveEntity=${!draft})`,
        parameters: { $select: "HasActiveEntity,HasDraftEntity" },
        events: {
          patchSent: () => { this.refusedInput = false; },
          patchCompleted: (event) => { this.refusedInput = !event.getParameter("success"); },
          dataReceived: (event) => {
            view.setBusy(false);
            if (event.getParameter("error")) {
              this.show("list");
              // The list's read is lost too if it came later in the same batch.
              this.app.fireEvent("ordersChanged");
            }
          }
        }
      });
    },

    /** The model keeps input that the service refused, and would send it again with the next request. */
    dropRefusedInput() {
      if (this.refusedInput) {
        this.getView().getElementBinding().resetChanges();
        this.refusedInput = false;
      }
    },

    async onEdit() {
      const edit = () => this.invoke("draftEdit", { PreserveChanges: true });
      if (this.order().getProperty("HasDraftEntity") || await this.change("notEdited", edit)) {
        this.show("draft");
      }
    },

    async onSave() {
      if (!this.form.checkAll()) {
        this.byId("messagePopover").openBy(this.byId("messagesButton"));
        return;
      }
      const saved = await this.change("notSaved", async () => {
        // The last input goes first, so that the action carries the draft's newest ETag.
        await this.app.getModel().submitBatch("$auto");
        if (!this.refusedInput) {
          await this.invoke("draftActivate");
        }
      });
      if (saved && !this.refusedInput) {
        this.app.toast("saved");
        this.show("order");
      }
    },

    async onDiscard() {
      const next = this.order().getProperty("HasActiveEntity") ? "order" : "list";
      this.dropRefusedInput();
      if (await this.change("notDiscarded", () => this.order().delete())) {
        this.app.toast("discarded");
        this.show(next);
      }
    },

    async onDelete() {
      const answer = await new Promise((onClose) => {
        MessageBox.confirm(this.app.text("deleteQuestion", this.order().getProperty("Customer")), {
          id: "deleteConfirmation",
          title: this.app.text("deleteTitle"),
          actions: [MessageBox.Action.DELETE, MessageBox.Action.CANCEL],
          emphasizedAction: MessageBox.Action.DELETE,
          onClose
        });
      });
      if (answer === MessageBox.Action.DELETE && await this.change("notDeleted", () => this.order().delete())) {
        this.app.toast("deleted");
        this.show("list");
      }
    },

    async onShip(carrier) {
      if (await this.change("notShipped", () => this.invoke("ship", { carrier }))) {
        this.app.toast("shipped");
      }
    },

    onToggleMessages(event) {
      this.byId("messagePopover").toggle(event.getSource());
    },

    onClose() {
      this.form.clear();
      this.dropRefusedInput();
      this.app.getRouter().navTo("list");
      this.app.fireEvent("ordersChanged");
    },

    async change(failureTitle, requests) {
      this.getView().setBusy(true);
      const done = await this.app.errors.attempt(failureTitle, requests);
      this.getView().setBusy(false);
      if (done) {
        this.app.fireEvent("ordersChanged");
      }
      return done;
    },

    invoke(name, parameters = {}) {
      const action = this.app.getModel().bindContext(`OrderService.${name}(...)`, this.order());
      Object.entries(parameters).forEach(([key, value]) => action.setParameter(key, value));
      return action.invoke().finally(() => action.destroy());
    },

    /** Replaces the history entry, because the draft or order that it names may be gone. */
    show(route) {
      this.app.getRouter().navTo(route, { id: this.state.getProperty("/id") }, true);
    },

    order() {
      return this.getView().getBindingContext();
    }
  });
});
