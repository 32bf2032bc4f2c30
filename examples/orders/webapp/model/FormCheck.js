sap.ui.define([
  "sap/ui/core/Messaging",
  "sap/ui/core/message/ControlMessageProcessor",
  "sap/ui/core/message/Message",
  "sap/ui/core/message/MessageType"
], (Messaging, ControlMessageProcessor, Message, MessageType) => {
  "use strict";

  const RULES = {
    customerInput: { text: "customerMissing", holds: (field) => field.getValue().trim() !== "" },
    quantityInput: { text: "quantityInvalid", holds: (field) => /^[1-9]\d?$/.test(field.getValue().trim()) },
    deliveryDatePicker: { text: "deliveryDateMissing", holds: (field) => field.getValue() !== "" && field.isValidValue() }
  };

  /** Checks the order form. A message gives its field the value state and appears in the message popover. */
  return class FormCheck {
    constructor(view, text) {
      this.view = view;
      this.text = text;
      this.messages = new Map();
      Object.keys(RULES).forEach((id) => view.byId(id).attachChange(() => this.check(id)));
    }

    checkAll() {
      Object.keys(RULES).forEach((id) => this.check(id));
      return this.messages.size === 0;
    }

    check(id) {
      const field = this.view.byId(id);
      Messaging.removeMessages(this.messages.get(id) ?? []);
      this.messages.delete(id);
      if (!RULES[id].holds(field)) {
        this.messages.set(id, new Message({
          message: this.text(RULES[id].text),
          type: MessageType.Error,
          target: `${field.getId()}/value`,
          processor: new ControlMessageProcessor()
        }));
        Messaging.addMessages(this.messages.get(id));
      }
    }

    /** Removes the messages, and any text that could not be parsed. */
    clear() {
      Object.keys(RULES).map((id) => this.view.byId(id).getBinding("value"))
        .filter((binding) => binding?.getDataState().getInvalidValue() !== undefined)
        .forEach((binding) => binding.resetChanges());
      Messaging.removeMessages([...this.messages.values()]);
      this.messages.clear();
    }
  };
});
