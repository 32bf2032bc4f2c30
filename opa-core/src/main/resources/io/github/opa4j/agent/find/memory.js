// What the app has shown so far. A denied name that is not among it may be a slip.
import { carryOver } from "../base/carry.js";
import { normalise } from "../base/text.js";
import { closestControl, staticArea } from "../ui5/tree.js";

const MOST_REMEMBERED = 20_000;
const MOST_CARRIED_OVER = 3000;

/** As the page has them, since most are never looked at again. @type {Set<string>} */
let shownTexts = new Set();
/** Each a kind and a name. @type {Set<string>} */
let foundThings = new Set();

/**
 * @param {string | undefined} kind
 * @param {Wanted | undefined} name
 */
export function rememberFound(kind, name) {
  if (typeof name === "string") {
    shownTexts.add(name);
    foundThings.add(`${kind} ${normalise(name)}`);
  }
}

export function rememberScreen() {
  const texts = document.createTreeWalker(document.body ?? document, NodeFilter.SHOW_TEXT);
  while (texts.nextNode() && shownTexts.size < MOST_REMEMBERED) {
    shownTexts.add(texts.currentNode.nodeValue ?? "");
  }
  // A dialog is often called what the button is that opens it, and is destroyed on closing.
  for (const popup of staticArea()?.querySelectorAll(":scope > [role$=dialog]") ?? []) {
    rememberFound("dialog", closestControl(popup)?.getTitle?.());
  }
}

/** @returns {string[]} */
export function rememberedTexts() {
  return [...shownTexts];
}

/**
 * @param {string} kind
 * @param {string} name
 */
export function wasFound(kind, name) {
  return foundThings.has(`${kind} ${normalise(name)}`);
}

export function carryMemoryOver() {
  const latest = (/** @type {Set<string>} */ all) => [...all].slice(-MOST_CARRIED_OVER);
  const [texts, things] =
    carryOver("memory", () =>
      shownTexts.size ? [latest(shownTexts), latest(foundThings)] : undefined,
    ) ?? [];
  shownTexts = new Set(texts);
  foundThings = new Set(things);
}
