// The DOM elements that count as things of their own, beside the controls.
import { elementsOnPage, flatChildren, flatContains, isElement } from "../base/flat.js";
import { once, perClass, perLook } from "../base/memo.js";
import { mayShow } from "../base/text.js";
import { controlById } from "../ui5/runtime.js";
import { closestControl, domOf, isA, isDom, staticArea } from "../ui5/tree.js";
import { isIconOnPage } from "./icons.js";
import { isKind, isThing, kindByRole, kindOf } from "./kinds.js";
import { DIRECT } from "./readings.js";
import { isWidget, roleOf } from "./roles.js";
import { hasWords, isContent, propertyTexts, shownText } from "./texts.js";
import { isVisible } from "./visibility.js";

const SHARED_KINDS = ["button", "link", "field", "checkbox", "dialog", "table"];
// Toasts fade, so they are checked in the journal.
const NEVER_THINGS = "head, script, style, template, noscript, #sap-ui-preserve, .sapMMessageToast";
const MAYBE_CHOICE = "[data-sap-ui] :is(a, button, [role], [tabindex]):not([data-sap-ui])";
const OPEN_TYPES = ["sap.ui.core.HTML", "sap.ui.core.mvc.View", "sap.m.FormattedText"];

/**
 * @param {Element} element
 * @returns {Subject | undefined} the control or web component that has rendered it
 */
export function rendererOf(element) {
  const { host } = /** @type {ShadowRoot} */ (element.getRootNode());
  if (!host) {
    return element.ownerDocument === document ? closestControl(element) : undefined;
  }
  return rootedControl(host) ?? host;
}

/**
 * @param {Element} element
 * @returns {Control | undefined} the control whose outermost element it is
 */
function rootedControl(element) {
  return element.getRootNode() === document
    ? controlById(element.getAttribute("data-sap-ui"))
    : undefined;
}

/**
 * The DOM of UI5's own controls is private, except where the app supplies it.
 * @param {Control | undefined} control
 */
function isOpen(control) {
  return !control || isOfOpenClass(control);
}

const isOfOpenClass = perClass(
  (control) =>
    !/^sap\.(?!ui\.demo\.)/.test(control.getMetadata().getName()) ||
    OPEN_TYPES.some((type) => isA(control, type)),
);

/**
 * @param {Element} element
 * @returns {boolean} whether the app has written it: in its own control, a view or the page
 */
export function isAppsOwn(element) {
  if (element.getRootNode() !== document) {
    return !rendererOf(element);
  }
  const control = closestControl(element);
  const inStaticArea = !control && staticArea()?.contains(element);
  return Boolean(element.closest(".sapMValueStateMessage")) || (!inStaticArea && isOpen(control));
}

/**
 * @param {Subject} subject a control or a web component
 * @returns {Element[]} the elements that it has rendered inside its outermost one
 */
function findOwnElements(subject) {
  const root = domOf(subject);
  /** @type {(element: Element) => Element[]} */
  const below = (element) =>
    [...flatChildren(element)].flatMap((child) =>
      isElement(child) && root && !isContent(child, root) ? [child, ...below(child)] : [],
    );
  return root && (!isDom(subject) || subject.shadowRoot) ? below(root) : [];
}

export const ownElementsOf = perLook(findOwnElements);

/**
 * @param {Subject} subject
 * @returns {Element | null} the element that has its role, such as the input inside a field
 */
export function principalOf(subject) {
  const root = domOf(subject);
  const isSameKind = (/** @type {Element} */ each) => {
    const kind = kindByRole(each);
    return kind !== undefined && kind !== "text" && isKind(subject, kind, DIRECT);
  };
  if (!root || isSameKind(root) || kindOf(subject) === "control") {
    return root;
  }
  const fitting = ownElementsOf(subject).filter(isSameKind);
  return fitting.find((each) => each.getAttribute("aria-hidden") !== "true") ?? root;
}

/**
 * A subclass of a button or field has the DOM of its base class.
 * @param {Element} element
 * @param {string} [kind] the one that is asked for
 * @returns {boolean} whether a step that fits the element means what has rendered it
 */
function isStoodFor(element, kind) {
  const renderer = rendererOf(element);
  return (
    Boolean(renderer) &&
    [...SHARED_KINDS, ...(kind === "text" && !isDom(renderer) ? [kind] : [])].some(
      (each) => isKind(element, each) && isKind(renderer, each, DIRECT),
    )
  );
}

/**
 * @param {Element} element
 * @returns {boolean} whether it is one of many choices in a control, as a day is in a month
 */
export function isChoice(element) {
  const renderer = rendererOf(element);
  if (!renderer || domOf(renderer) === element || !isWidget(element)) {
    return false;
  }
  const own = ownElementsOf(renderer);
  const role = roleOf(element);
  return (
    own.some((each) => flatContains(element, each) && hasWords(each)) &&
    own.some((each) => each !== element && roleOf(each) === role) &&
    (isDom(renderer) || !propertyTexts(renderer).includes(shownText(element)))
  );
}

/** @returns {Element[]} */
function appsOwnThings() {
  /** @type {Element[]} */
  const found = [];
  const popups = staticArea();
  const messages = new Set(document.getElementsByClassName("sapMValueStateMessage"));
  /** @type {(parent: Element, open: boolean) => void} */
  const collect = (parent, open) => {
    for (let element = parent.firstElementChild; element; element = element.nextElementSibling) {
      const control = element.hasAttribute("data-sap-ui") && closestControl(element);
      if (control) {
        collect(element, isOpen(control));
      } else if (element === popups) {
        collect(element, false);
      } else if (messages.has(element)) {
        collect(element, true);
      } else if (!open || !element.matches(NEVER_THINGS)) {
        if (open && (element.id || isThing(element))) {
          found.push(element);
        }
        collect(element, open);
      }
    }
  };
  if (document.body) {
    collect(document.body, true);
  }
  return found;
}

/** @param {Element} element */
export function countsAsThing(element) {
  return Boolean(
    (isThing(element) || (element.id && isAppsOwn(element))) &&
    !element.matches("html, body, slot, [data-sap-ui-area]") &&
    !rootedControl(element) &&
    !element.closest(NEVER_THINGS),
  );
}

/** @returns {Element[]} those of the widest reading */
export function everyThing() {
  return once("things", () => elementsOnPage().filter(countsAsThing));
}

/**
 * @param {number} reading
 * @param {{kind?: string, wanted?: Wanted}} asked
 * @param {Subject[]} [among] the only ones that could match, if that is known
 * @returns {Element[]} those that a selector by name, text or kind looks at
 */
export function thingsFor(reading, { kind, wanted }, among) {
  /** @type {Element[]} */
  let things = among?.filter(isDom) ?? [];
  if (reading > DIRECT) {
    things = among ? things : everyThing();
  } else {
    const own = kind ? once("app's things", () => new Set(appsOwnThings())) : new Set();
    const isNamedChoice = (/** @type {Element} */ each) =>
      mayShow(each.textContent ?? "", wanted) && isChoice(each);
    const mayBeChoice = (/** @type {Element} */ each) =>
      wanted !== undefined && each.getRootNode() === document && each.matches(MAYBE_CHOICE);
    const maybeChoices =
      wanted === undefined || among ? [] : document.querySelectorAll(MAYBE_CHOICE);
    things = among
      ? things.filter((each) => own.has(each) || (mayBeChoice(each) && isNamedChoice(each)))
      : [...new Set([...own, ...[...maybeChoices].filter(isNamedChoice)])];
  }
  return things.filter(
    (each) => isKind(each, kind ?? "control", reading) && !isStoodFor(each, kind),
  );
}

/**
 * @param {Wanted} wanted
 * @returns {boolean} false if no element can have that name or text, in any reading
 */
export function mayBeOnPage(wanted) {
  const words = once("words on the page", () =>
    elementsOnPage()
      .map((/** @type {any} */ each) =>
        [
          each.shadowRoot?.textContent,
          each.localName === "body" ? each.textContent : "",
          typeof each.value === "string" ? each.value : "",
          ...["id", "title", "aria-label", "alt", "placeholder"].map((name) =>
            each.getAttribute(name),
          ),
        ].join(" "),
      )
      .join(" "),
  );
  return mayShow(words, wanted) || isIconOnPage(wanted, elementsOnPage);
}

/** @returns {Element[]} the visible elements that a step can act on, and that no control stands for */
export function thingsOfTheirOwn() {
  const isOwn = (/** @type {Element} */ each) =>
    isAppsOwn(each) ? isWidget(each) || kindOf(each) !== "control" : isChoice(each);
  return everyThing().filter(
    (each) => isOwn(each) && isVisible(each) && !isStoodFor(each, kindOf(each)),
  );
}
