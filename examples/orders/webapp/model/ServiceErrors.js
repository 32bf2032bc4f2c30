sap.ui.define([
  "sap/m/MessageBox",
  "sap/ui/core/Messaging",
  "sap/ui/model/Filter",
  "sap/ui/model/FilterOperator"
], (MessageBox, Messaging, Filter, FilterOperator) => {
  "use strict";

  /** The V4 model reports each failed request as a technical message. This shows it in a message box. */
  return class ServiceErrors {
    constructor(text, afterConflict) {
      this.text = text;
      this.afterConflict = afterConflict;
      this.binding = Messaging.getMessageModel().bindList("/", null, [], new Filter("technical", FilterOperator.EQ, true));
      this.binding.attachChange(() => this.showFirst());
    }

    /** Runs requests and tells whether they succeeded. If not, the message box has the given title. */
    async attempt(titleKey, requests) {
      this.titleKey = titleKey;
      try {
        await requests();
        return true;
      } catch (error) {
        if (error.status === undefined && !error.cause && !error.canceled) {
          throw error;
        }
        return false;
      } finally {
        this.titleKey = undefined;
      }
    }

    showFirst() {
      const messages = this.binding.getAllCurrentContexts().map((context) => context.getObject());
      if (messages.length === 0) {
        return;
      }
      Messaging.removeMessages(messages);
      if (this.open) {
        return;
      }
      this.open = true;
      const conflict = messages[0].getTechnicalDetails()?.httpStatus === 412;
      MessageBox.error(conflict ? this.text("conflictText") : messages[0].getMessage(), {
        id: "serviceError",
        title: this.text(conflict ? "conflict" : this.titleKey ?? "requestFailed"),
        onClose: () => {
          this.open = false;
          if (conflict) {
            this.afterConflict();
          }
        }
      });
    }

    destroy() {
      this.binding.destroy();
    }
  };
});
