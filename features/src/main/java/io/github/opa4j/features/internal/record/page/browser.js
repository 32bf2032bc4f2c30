// What a person does to the browser around the page: its history, its address and its own dialogs.
import { offer, record } from "./acts.js";
import { carryOver, wrap } from "./model.js";
import { isQuotable, notRecorded, quoted } from "./words.js";

/** Not every browser has it. @type {any} */
const navigation = Reflect.get(window, "navigation");

/** A link, a form or a script is taking the page away, which no step has to do. */
let leavesByItself = false;
let inClick = false;

/** @param {number} entries */
function travel(entries) {
  const text = entries < 0 ? "I go back" : "I go forward";
  record(...Array.from({ length: Math.abs(entries) }, () => ({ text })));
}

/** @param {any} event */
function navigated({ destination, navigationType, userInitiated, hashChange, downloadRequest }) {
  const isPersons = userInitiated && !inClick;
  if (!destination.sameDocument) {
    leavesByItself = !isPersons && downloadRequest === null;
  } else if (isPersons && navigationType === "traverse") {
    travel(destination.index - navigation.currentEntry.index);
  } else if (isPersons && hashChange) {
    record({ text: `I go to the hash ${quoted(new URL(destination.url).hash.slice(1))}` });
  }
}

/** Records how the person has come to this document, unless the one before has led here. */
function noteArrival() {
  const left = carryOver("leaving", () => ({ leavesByItself }));
  const { from, entry, navigationType } = navigation.activation ?? {};
  if (!left || left.leavesByItself || !from) {
    return;
  }
  if (navigationType === "reload") {
    record({ text: "I reload the page" });
  } else if (navigationType === "traverse") {
    travel(entry.index - from.index);
  } else {
    const url = new URL(entry.url);
    const folder = new URL(".", from.url).href;
    const page = url.href.startsWith(folder) ? url.href.slice(folder.length) : url.href;
    record({ text: `the app is open at ${quoted(page)}` });
  }
}

/**
 * @param {string} name
 * @param {(answer: any) => RecordedStep} stepFor
 */
function watchDialog(name, stepFor) {
  wrap(window, name, (show) => (/** @type {any[]} */ ...args) => {
    const message = String(args[0] ?? "");
    if (message && isQuotable(message)) {
      offer(`I see the native alert ${quoted(message)}`);
    }
    const answer = show.apply(window, args);
    record(stepFor(answer));
    return answer;
  });
}

export function watchBrowser() {
  const accept = { text: "I accept the native alert" };
  const dismiss = { text: "I dismiss the native alert" };
  watchDialog("alert", () => accept);
  watchDialog("confirm", (answer) => (answer ? accept : dismiss));
  watchDialog("prompt", (answer) =>
    answer === null ? dismiss : { text: `I answer the native alert with ${quoted(answer)}` },
  );
  wrap(window, "open", (open) => (/** @type {any[]} */ ...args) => {
    const opened = open.apply(window, args);
    if (opened !== window) {
      record(notRecorded("what happens in the new window."));
    }
    return opened;
  });
  if (navigation) {
    // A link's own navigation counts as the person's too, and its press is a step already.
    for (const type of ["click", "submit"]) {
      window.addEventListener(type, () => (inClick = true), true);
    }
    navigation.addEventListener("navigate", navigated);
    noteArrival();
  }
}

/** The last press has had its time to follow a link. */
export function forgetClick() {
  inClick = false;
}
