sap.ui.define([], () => {
  "use strict";

  return {
    /** Picks the text for an invoice's status code. */
    status: (code, open, shipped, paid) => ({ O: open, S: shipped, P: paid })[code] ?? ""
  };
});
