// The name that a screen reader gives an element, after the W3C's rules for computing it.
import { flatChildren, isElement } from "../base/flat.js";
import { normalise } from "../base/text.js";
import { roleOf } from "./roles.js";

const ICON_CHARACTERS = /\p{Co}/gu;
const NAMED_BY_CONTENT =
  /^(button|cell|checkbox|columnheader|gridcell|heading|link|menuitem\w*|option|radio|rowheader|switch|tab|treeitem)$/;

/**
 * @param {Element} element
 * @returns {Element[]} those that its `aria-labelledby` refers to
 */
export function labellersOf(element) {
  const root = /** @type {Document} */ (element.getRootNode());
  const ids = element.getAttribute("aria-labelledby")?.split(/\s+/) ?? [];
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

/** @param {Element} element */
function isSilent(element) {
  const { display, visibility } = getComputedStyle(element);
  return (
    element.getAttribute("aria-hidden") === "true" || display === "none" || visibility === "hidden"
  );
}

/**
 * @param {Element} element
 * @param {boolean} evenSilent whether the hidden counts too, as it does in a hidden label
 * @returns {string}
 */
function contentOf(element, evenSilent) {
  const ofChild = (/** @type {Node} */ child) => {
    if (!isElement(child)) {
      return child.nodeType === Node.TEXT_NODE ? child.nodeValue : "";
    }
    if (child.matches("script, style") || (!evenSilent && isSilent(child))) {
      return "";
    }
    const text = spoken(child, evenSilent);
    return /^(inline|contents)$/.test(getComputedStyle(child).display) ? text : ` ${text} `;
  };
  const generated = (/** @type {string} */ pseudo) =>
    [
      ...getComputedStyle(element, pseudo)
        .content.replace(/ \/ .*/, "")
        .matchAll(/"([^"]*)"/g),
    ]
      .map(([, text]) => text.replace(ICON_CHARACTERS, ""))
      .join("");
  return (
    generated("::before") + [...flatChildren(element)].map(ofChild).join("") + generated("::after")
  );
}

/**
 * @param {any} element one that is part of another's name
 * @param {boolean} evenSilent
 * @returns {string}
 */
function spoken(element, evenSilent) {
  if (roleOf(element) === "textbox") {
    return element.type === "password" ? "" : (element.value ?? element.textContent);
  }
  const content =
    element.getAttribute("aria-label") ||
    element.getAttribute("alt") ||
    contentOf(element, evenSilent);
  return content.trim() ? content : (element.getAttribute("title") ?? content);
}

/**
 * @param {any} element
 * @returns {string}
 */
export function accessibleName(element) {
  const joined = (/** @type {Element[]} */ labels) =>
    labels.map((label) => spoken(label, isSilent(label))).join(" ");
  const role = roleOf(element);
  const sources = [
    () => joined(labellersOf(element)),
    () => element.getAttribute("aria-label"),
    () => joined([...(element.labels ?? [])]),
    () => element.getAttribute("alt"),
    () => (role === "button" && element.localName === "input" ? element.value : ""),
    () => (NAMED_BY_CONTENT.test(role) ? contentOf(element, false) : ""),
    () => element.getAttribute("title"),
    () => element.getAttribute("placeholder"),
  ];
  for (const source of sources) {
    const name = normalise(source());
    if (name) {
      return name;
    }
  }
  return "";
}
