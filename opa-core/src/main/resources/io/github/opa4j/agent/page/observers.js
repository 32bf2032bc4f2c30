// Fills the journal: toasts, message boxes, UI5 messages and errors.
import { wrap } from "../base/native.js";
import { normalise } from "../base/text.js";
import { noteActivity } from "../idle/activity.js";
import { watchLoadOf } from "../idle/loads.js";
import { ui5Messages } from "../ui5/runtime.js";
import { closestControl } from "../ui5/tree.js";
import { record } from "./journal.js";
import { noteUncaught } from "./mishaps.js";

const LONGEST_ERROR = 2000;
const MESSAGE_BOX = ".sapMDialog[class*=sapMMessageBox]";

/** @type {WeakSet<object>} */
const journalled = new WeakSet();

/** @param {object} thing */
function isNew(thing) {
  return !journalled.has(thing) && Boolean(journalled.add(thing));
}

/** @param {Element} element a message box */
function messageOf(element) {
  const text = element.querySelector(".sapMMsgBoxText, .sapMDialogScrollCont")?.textContent;
  return { text: normalise(text), title: closestControl(element)?.getTitle() };
}

export function openMessageBoxes() {
  return [...document.querySelectorAll(MESSAGE_BOX)]
    .filter((each) => closestControl(each)?.isOpen())
    .map(messageOf);
}

/** @param {Element} element */
function recordPopup(element) {
  if (element.classList.contains("sapMMessageToast") && isNew(element)) {
    record("toast", { text: normalise(element.textContent) });
  } else if (element.matches(MESSAGE_BOX)) {
    const dialog = closestControl(element);
    if (dialog && isNew(dialog)) {
      record("messageBox", messageOf(element));
    }
  }
}

/** @returns {string[]} the texts of the toasts that are on the screen */
export function showingToasts() {
  return [...document.querySelectorAll(".sapMMessageToast")]
    .filter((toast) => toast.getClientRects().length && getComputedStyle(toast).opacity !== "0")
    .map((toast) => normalise(toast.textContent));
}

export function recordMessages() {
  for (const message of ui5Messages().filter(isNew)) {
    record("message", { text: normalise(message.message), type: message.type });
  }
}

/** @param {any} value */
function errorText(value) {
  try {
    const plainObject = Object.getPrototypeOf(value ?? 0) === Object.prototype;
    return (plainObject ? JSON.stringify(value) : String(value)).slice(0, LONGEST_ERROR);
  } catch {
    return "(an object that cannot be printed)";
  }
}

export function watchPage() {
  new MutationObserver((mutations) => {
    for (const mutation of mutations) {
      for (const node of mutation.addedNodes) {
        if (node instanceof Element) {
          watchLoadOf(node);
          recordPopup(node);
        }
      }
    }
    noteActivity();
  }).observe(document, { childList: true, subtree: true });

  wrap(console, "error", (log) => (...args) => {
    record("consoleError", { text: args.map(errorText).join(" ") });
    return log.apply(console, args);
  });
  window.addEventListener("error", (event) => {
    noteUncaught(event.error);
    const source = event.filename ? `${event.filename}:${event.lineno}` : undefined;
    record("exception", { text: errorText(event.error ?? event.message), source });
  });
  window.addEventListener("unhandledrejection", (event) => {
    noteUncaught(event.reason);
    record("exception", { text: `${errorText(event.reason)} (in a promise)` });
  });
  for (const type of ["readystatechange", "transitionend", "animationend"]) {
    document.addEventListener(type, noteActivity, true);
  }
}
