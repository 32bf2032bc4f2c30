// Offers the toasts and message boxes that appear as checks.
import * as ui5 from "opa4j";
import { offer } from "./acts.js";
import { openMessageBoxes } from "./model.js";
import { isQuotable, quoted } from "./words.js";

/** @type {WeakSet<Element>} */
const offered = new WeakSet();

/** @type {string | undefined} */
let shownMessage;

/** @type {(what: string, text?: string) => void} */
const offerText = (what, text) => {
  if (text && isQuotable(text)) {
    offer(`I see the ${what} ${quoted(text)}`);
  }
};

export function offerMessages() {
  for (const toast of document.querySelectorAll(".sapMMessageToast")) {
    if (!offered.has(toast)) {
      offered.add(toast);
      offerText("toast", ui5.normalise(toast.textContent));
    }
  }
  const message = openMessageBoxes().at(-1)?.text;
  if (message !== shownMessage) {
    shownMessage = message;
    offerText("message box", message);
  }
}
