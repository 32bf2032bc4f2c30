// The texts that a person sees on a control.
import { flatChildren, isElement, isFrame } from "../base/flat.js";
import { perClass, perLook } from "../base/memo.js";
import { isText, mayShow, normalise } from "../base/text.js";
import { domOf, isA, isDom } from "../ui5/tree.js";
import { liesWithout } from "./pruning.js";
import { inklessRule } from "./vanishing.js";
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
const TEXT_FIELD =
  "textarea, input:not([type=checkbox], [type=radio], [type=hidden], [type=file], [type=password], [type=range])";

const textPropertiesOf = perClass((control) =>
  TEXT_PROPERTIES.map((name) => control.getMetadata().getProperty(name)).filter(Boolean),
);

/** @param {Subject} subject */
export function isField(subject) {
  return isA(subject, "sap.m.InputBase") || isA(subject, "sap.m.SearchField");
}

/**
 * @param {string} text
 * @param {string} transform
 */
function transformed(text, transform) {
  if (transform === "capitalize") {
    return text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (letter) => letter.toUpperCase());
  }
  return { uppercase: text.toUpperCase(), lowercase: text.toLowerCase() }[transform] ?? text;
}

/** @type {(element: Element) => string} */
const writtenIn = perLook((element) => shownIn(element, false));
/** @type {(element: Element) => string} */
const paintedIn = perLook((element) => shownIn(element, true));

/**
 * @param {Element} element
 * @param {boolean} asPainted whether to change the case as CSS does
 * @returns {string}
 */
function shownIn(element, asPainted) {
  if (element.localName === "br") {
    return " ";
  }
  if (!isVisible(element)) {
    return "";
  }
  const style = getComputedStyle(element);
  const own = (/** @type {string} */ text) =>
    text.trim() && inklessRule(style)
      ? ""
      : transformed(text, asPainted ? style.textTransform : "");
  const ofChild = (/** @type {Node} */ child) =>
    isElement(child)
      ? (asPainted ? paintedIn : writtenIn)(child)
      : own(child.nodeType === Node.TEXT_NODE ? (child.nodeValue ?? "") : "");
  const text = element.matches(TEXT_FIELD)
    ? own(/** @type {HTMLInputElement} */ (element).value)
    : [...flatChildren(element)].map(ofChild).join("");
  const runsOn = style.display === "inline" || element.localName === "slot";
  return runsOn && !element.hasAttribute("data-sap-ui") ? text : ` ${text} `;
}

/**
 * @param {Subject} subject
 * @returns {string} all that it shows, with its children and the values of fields
 */
export function shownText(subject) {
  const element = domOf(subject);
  return element ? normalise(writtenIn(element)) : "";
}

/**
 * @param {Subject} subject
 * @returns {string[]} all that it shows as it is written, and as it is painted if that differs
 */
export function spellingsOf(subject) {
  const written = shownText(subject);
  const painted = written && normalise(paintedIn(/** @type {Element} */ (domOf(subject))));
  return painted === written ? [written] : [written, painted];
}

/**
 * @param {Element} element
 * @returns {boolean} whether text lies directly in it, or in a slot that does
 */
export function hasWords(element) {
  for (const node of flatChildren(element)) {
    if (
      isElement(node)
        ? node.localName === "slot" && hasWords(node)
        : node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim()
    ) {
      return true;
    }
  }
  return false;
}

/**
 * @param {Element} element
 * @param {Wanted} [wanted]
 * @returns {boolean} false if it cannot show the text, found out without asking for the layout
 */
export function mayHold(element, wanted) {
  return (
    mayShow(element.textContent ?? "", wanted) ||
    Boolean(element.shadowRoot ?? element.querySelector("input, slot")) ||
    element.matches(TEXT_FIELD)
  );
}

/**
 * @param {Control} control
 * @returns {string[]}
 */
export function propertyTexts(control) {
  const texts = [];
  for (const property of textPropertiesOf(control)) {
    const value = property.get(control);
    if (value && typeof value === "string") {
      texts.push(normalise(value));
    }
  }
  return texts;
}

/**
 * @param {Element} root
 * @returns {Element[]} the elements with text that a control or web component has rendered itself
 */
function ownParts(root) {
  /** @type {Element[]} */
  const found = [];
  /** @type {(element: Element) => boolean} whether nothing else lies inside the element */
  const collect = (element) => {
    let own = true;
    let children = 0;
    for (const child of flatChildren(element)) {
      if (isElement(child)) {
        children++;
        own = !isContent(child, root) && collect(child) && own;
      }
    }
    if (hasWords(element) || (own && children > 1) || element.matches(TEXT_FIELD)) {
      found.push(element);
    }
    return own;
  };
  collect(root);
  return found.filter((part) => part.localName !== "slot");
}

/**
 * @param {Element} element
 * @param {Element} root
 * @returns {boolean} whether it has been put into a control or web component, not rendered by it
 */
export function isContent(element, root) {
  return (
    element.hasAttribute("data-sap-ui") ||
    isFrame(element) ||
    (element.parentElement === root && Boolean(root.shadowRoot))
  );
}

/** @param {string} text */
function squeezed(text) {
  return normalise(text).replaceAll(" ", "");
}

/**
 * The separate texts of a subject, such as a list item's title and its description. A hidden
 * control has the texts that it would show.
 * @param {Subject} subject
 * @param {Wanted} [wanted] spares the layout queries for texts that cannot be this one
 * @returns {string[]}
 */
export function textsOf(subject, wanted) {
  const element = domOf(subject);
  if (isDom(subject) && !subject.shadowRoot) {
    if (!mayHold(subject, wanted)) {
      return [];
    }
    return isVisible(subject) ? spellingsOf(subject) : [normalise(subject.textContent)];
  }
  const declared = (isDom(subject) ? [] : propertyTexts(subject)).filter(
    (text) => wanted === undefined || isText(text, wanted),
  );
  const parts =
    element && !liesWithout(element, wanted)
      ? ownParts(element).filter((part) => mayHold(part, wanted))
      : [];
  if (!declared.length && !parts.length) {
    return [];
  }
  if (!isVisible(subject)) {
    return declared;
  }
  const shown = declared.length ? squeezed(shownText(subject)) : "";
  const texts = [
    ...declared.filter((text) => shown.includes(squeezed(text))),
    ...parts.flatMap(spellingsOf),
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
    return isVisible(subject) ? shownText(subject) : normalise(subject.textContent);
  }
  const declared = propertyTexts(subject);
  return (
    textsOf(subject).find(
      (text) => declared.includes(text) && !isA(subject, "sap.m.ObjectNumber"),
    ) ?? shownText(subject)
  );
}
