// The texts that a person sees on a control.
import { domOf, isA, isDom } from "../ui5/tree.js";
import { isVisible } from "./visibility.js";

const TEXT_PROPERTIES = [
  "text",
  "title",
  "headerText",
  "header",
  "label",
  "objectTitle",
  "subtitle",
  "subheader",
  "description",
  "intro",
  "info",
  "number",
];
const UNSEEN_CHARACTERS = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
const TEXT_FIELD =
  "textarea, input:not([type=checkbox], [type=radio], [type=hidden], [type=file], [type=password], [type=range])";

/** @type {WeakMap<object, any[]>} */
const textPropertiesByType = new WeakMap();

/** @param {Subject} subject */
export function isField(subject) {
  return isA(subject, "sap.m.InputBase") || isA(subject, "sap.m.SearchField");
}

/** @param {unknown} text */
export function normalise(text) {
  return String(text ?? "")
    .replace(UNSEEN_CHARACTERS, "")
    .replace(/\s+/g, " ")
    .trim();
}

/**
 * @param {string} text
 * @param {string | RegExp} wanted a whole text, or a pattern to find in it
 */
export function isText(text, wanted) {
  return typeof wanted === "string" ? text === normalise(wanted) : wanted.test(text);
}

/**
 * @param {Node} node
 * @returns {string}
 */
function shownIn(node) {
  if (!(node instanceof Element)) {
    return node.nodeType === Node.TEXT_NODE ? (node.nodeValue ?? "") : "";
  }
  if (node.localName === "br") {
    return " ";
  }
  if (!isVisible(node)) {
    return "";
  }
  const text = node.matches(TEXT_FIELD)
    ? /** @type {HTMLInputElement} */ (node).value
    : [...node.childNodes].map(shownIn).join("");
  return getComputedStyle(node).display === "inline" && !node.hasAttribute("data-sap-ui")
    ? text
    : ` ${text} `;
}

/**
 * @param {Subject} subject
 * @returns {string} all that it shows, with its children and the values of fields
 */
export function shownText(subject) {
  const element = domOf(subject);
  return element ? normalise(shownIn(element)) : "";
}

/**
 * @param {Control} control
 * @returns {string[]}
 */
function propertyTexts(control) {
  const metadata = control.getMetadata();
  let properties = textPropertiesByType.get(metadata);
  if (!properties) {
    properties = TEXT_PROPERTIES.map((name) => metadata.getProperty(name)).filter(Boolean);
    textPropertiesByType.set(metadata, properties);
  }
  return properties
    .map((property) => property.get(control))
    .filter((value) => value && typeof value === "string")
    .map(normalise);
}

/**
 * Collects the elements with text that a control rendered itself.
 * @param {Element} element
 * @param {Element[]} found
 * @returns {boolean} whether no other control lies inside the element
 */
function collectOwnParts(element, found) {
  let own = true;
  for (const child of element.children) {
    own = !child.hasAttribute("data-sap-ui") && collectOwnParts(child, found) && own;
  }
  const hasText = [...element.childNodes].some(
    (node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim(),
  );
  if (hasText || (own && element.childElementCount > 1) || element.matches(TEXT_FIELD)) {
    found.push(element);
  }
  return own;
}

/** @param {string} text */
function squeezed(text) {
  return normalise(text).replaceAll(" ", "");
}

/**
 * The separate texts of a subject, such as a list item's title and its description. A hidden
 * control has the texts that it would show.
 * @param {Subject} subject
 * @param {string | RegExp} [wanted] spares the layout queries for texts that cannot be this one
 * @returns {string[]}
 */
export function textsOf(subject, wanted) {
  const element = domOf(subject);
  if (isDom(subject)) {
    return [isVisible(subject) ? shownText(subject) : normalise(subject.textContent)];
  }
  const declared = propertyTexts(subject).filter(
    (text) => wanted === undefined || isText(text, wanted),
  );
  /** @type {Element[]} */
  let parts = [];
  if (element) {
    collectOwnParts(element, parts);
  }
  if (typeof wanted === "string") {
    const words = normalise(wanted).split(" ");
    const couldShow = (/** @type {string} */ content) =>
      words.every((word) => content.includes(word));
    parts = parts.filter(
      (part) =>
        part.querySelector("input") ||
        part.matches(TEXT_FIELD) ||
        couldShow(normalise(part.textContent)),
    );
  }
  if (!declared.length && !parts.length) {
    return [];
  }
  if (!isVisible(subject)) {
    return declared;
  }
  const shown = declared.length ? squeezed(shownText(subject)) : "";
  const texts = [
    ...declared.filter((text) => shown.includes(squeezed(text))),
    ...parts.map(shownText),
  ];
  return [...new Set(texts.filter(Boolean))];
}

/**
 * @param {Subject} subject
 * @returns {string} the one text that stands for it: a field's value, else its text or title
 */
export function mainText(subject) {
  if (isField(subject)) {
    const field = subject.getFocusDomRef();
    return field?.type === "password" ? "" : normalise(field?.value ?? subject.getValue());
  }
  if (isDom(subject)) {
    return textsOf(subject)[0];
  }
  const declared = propertyTexts(subject);
  return (
    textsOf(subject).find(
      (text) => declared.includes(text) && !isA(subject, "sap.m.ObjectNumber"),
    ) ?? shownText(subject)
  );
}
