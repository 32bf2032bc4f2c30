// The states that things are in. One that a thing cannot have is undefined, and never a default.
import { elementsIn, flatLine } from "../base/flat.js";
import { domOf, isDom } from "../ui5/tree.js";
import { traitsFor } from "./catalogue.js";
import { isClickable } from "./clickable.js";
import { fieldOf, hasFocus } from "./fields.js";
import { kindOf } from "./kinds.js";
import { busyAround, hasEditableProperty, isEnabled, readOnlyObstacle } from "./obstacles.js";
import { ownElementsOf, principalOf } from "./parts.js";
import { isWidget, roleOf } from "./roles.js";
import { mainText } from "./texts.js";
import { isVisible } from "./visibility.js";

/**
 * @param {Subject} subject
 * @param {string[]} attributes
 * @returns {boolean | undefined}
 */
function ariaState(subject, attributes) {
  const value = [principalOf(subject), domOf(subject)]
    .flatMap((element) => attributes.map((name) => element?.getAttribute(name)))
    .find((each) => typeof each === "string");
  return value === undefined ? undefined : value === "true";
}

/** @param {Subject} subject */
function takesInput(subject) {
  const element = domOf(subject);
  const metadata = isDom(subject) ? undefined : subject.getMetadata();
  if (metadata?.getProperty("enabled") || metadata?.hasEvent("press") || isClickable(subject)) {
    return true;
  }
  // A text in a button stands for the button, and a control that only wraps a field for the field.
  const stoodFor = isDom(subject)
    ? [...flatLine(element), ...ownElementsOf(subject)]
    : [element, ...(element && !metadata.getDefaultAggregation() ? elementsIn(element) : [])];
  return stoodFor.some((each) => each && isWidget(each));
}

/** @param {Subject} subject */
function isChosen(subject) {
  const own =
    subject.getSelected?.() ??
    subject.getChecked?.() ??
    subject.getState?.() ??
    subject.getPressed?.();
  const principal = /** @type {any} */ (principalOf(subject));
  if (typeof own === "boolean") {
    return own;
  }
  if (principal?.matches("input:is([type=checkbox], [type=radio]), option")) {
    return principal.checked ?? principal.selected;
  }
  const byAria = (/** @type {Subject} */ each) =>
    ariaState(each, ["aria-checked", "aria-selected", "aria-pressed"]) ??
    (domOf(each)?.matches("[role=tab]") ? false : undefined);
  const widget = isDom(subject) ? flatLine(subject).find(isWidget) : undefined;
  const inner = isDom(subject) ? ownElementsOf(subject).find(isWidget) : undefined;
  return byAria(subject) ?? (inner && byAria(inner)) ?? (widget && byAria(widget));
}

/** @type {Record<State, (subject: Subject) => boolean | undefined>} */
const STATES = {
  enabled: (subject) =>
    isEnabled(subject) && !takesInput(subject) ? undefined : isEnabled(subject),
  editable(subject) {
    if (readOnlyObstacle(subject)) {
      return false;
    }
    const isFilledIn =
      /^(field|checkbox)$/.test(kindOf(subject)) ||
      fieldOf(subject) ||
      hasEditableProperty(subject);
    if (isFilledIn) {
      return isEnabled(subject);
    }
    return kindOf(subject) === "text" || !isEnabled(subject) ? false : undefined;
  },
  checked: isChosen,
  selected: isChosen,
  expanded(subject) {
    const element = domOf(subject);
    if (element?.localName === "details") {
      return element.hasAttribute("open");
    }
    const own = subject.getExpandable?.() === false ? undefined : subject.getExpanded?.();
    const toggle = [element, ...ownElementsOf(subject)].find((each) =>
      each?.hasAttribute("aria-expanded"),
    );
    const shown = toggle ? toggle.getAttribute("aria-expanded") === "true" : undefined;
    return typeof own === "boolean" ? own : shown;
  },
  empty(subject) {
    const kind = kindOf(subject);
    const element = domOf(subject);
    if (kind === "table" || kind === "list") {
      const items = subject.getItems?.()?.filter(isVisible);
      const isRow = (/** @type {Element} */ each) =>
        /^(listitem|option|treeitem|cell|gridcell)$/.test(roleOf(each)) && isVisible(each);
      return items
        ? !items.length
        : Boolean(element) && !elementsIn(/** @type {Element} */ (element)).some(isRow);
    }
    if (
      /^(button|link|checkbox|tab)$/.test(kind) ||
      principalOf(subject)?.matches("[role=slider]")
    ) {
      return undefined;
    }
    const typed = /** @type {any} */ (kind === "field" ? fieldOf(subject) : undefined)?.value;
    return !subject.getTokens?.().length && (typed ?? mainText(subject)) === "";
  },
  busy: (subject) => Boolean(busyAround(subject)),
  focused: hasFocus,
  pressable: () => undefined,
};

/**
 * @param {Subject} subject
 * @param {State} state
 * @returns {boolean | undefined}
 */
export function stateOf(subject, state) {
  const catalogued = traitsFor(subject).find((each) => each.states?.[state])?.states?.[state];
  // What disables a control may lie around it, so that is never the catalogue's word alone.
  if (state === "enabled" && catalogued) {
    return isEnabled(subject);
  }
  return (catalogued ?? STATES[state])(subject);
}
