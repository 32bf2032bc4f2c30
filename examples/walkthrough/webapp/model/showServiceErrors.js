sap.ui.define(["sap/m/MessageBox"], (MessageBox) => {
  "use strict";

  function messageOf(response) {
    try {
      return JSON.parse(response.responseText).error.message.value;
    } catch {
      return response.message;
    }
  }

  /** Shows the server's message when a request of the model fails, one message box at a time. */
  return function showServiceErrors(model) {
    let open = false;

    function show(response) {
      if (!open) {
        open = true;
        MessageBox.error(messageOf(response), { id: "serviceError", onClose: () => { open = false; } });
      }
    }

    model.attachMetadataFailed((event) => show(event.getParameters()));
    model.attachRequestFailed((event) => {
      const response = event.getParameter("response");
      // A missing invoice has its own page, and the model aborts a request when a newer one replaces it.
      if (Number(response.statusCode) !== 404 && response.statusText !== "abort") {
        show(response);
      }
    });
  };
});
