// The words that a person would call something by: button, field, table and so on.
import { flatClosest, tagsOf } from "../base/flat.js";
import { perClass } from "../base/memo.js";
import { classesOf, domOf, isA, isDom, staticArea } from "../ui5/tree.js";
import { captionsOfValue } from "./captions.js";
import { cataloguedKinds, traitsFor } from "./catalogue.js";
import { isClickable, looksLikeText } from "./clickable.js";
import { labelsOf, looseLabelTexts } from "./labels.js";
import { IN_CONTEXT, LOOSE } from "./readings.js";
import { isWidget, roleOf } from "./roles.js";
import { hasWords } from "./texts.js";

/**
 * A control counts by the end of the name of its class or of a base class, so that an app's own
 * `RoundTile` is a tile, and a web component by the end of its tag. The first that fits is the best.
 * @type {Record<string, {ending: RegExp, css: string, role: RegExp}>}
 */
const KINDS = {
  checkbox: {
    ending: /(Check[Bb]ox|Switch|RadioButton)$/,
    css: "input:is([type=checkbox], [type=radio]), [role=checkbox], [role=switch], [role=radio]",
    role: /^(checkbox|switch|radio|menuitemcheckbox|menuitemradio)$/,
  },
  tile: { ending: /(Tile|Card)$/, css: "article", role: /^article$/ },
  button: {
    ending: /(?<!Radio)Button$/,
    css: "button, summary, [role=button], input:is([type=button], [type=submit], [type=reset])",
    role: /^button$/,
  },
  link: { ending: /Link$/, css: "a[href], [role=link]", role: /^link$/ },
  tab: {
    ending: /(IconTabFilter|TabStripItem|Tab)$/,
    css: "[role=tab], .sapUxAPAnchorBarButton",
    role: /^tab$/,
  },
  dialog: {
    ending: /(Dialog|Popover)$/,
    css: "dialog, [role=dialog], [role=alertdialog]",
    role: /dialog$/,
  },
  field: {
    ending:
      /(Input|InputBase|Field|FieldBase|Select|Picker|Text[Aa]rea|Combo[Bb]ox|Slider|RatingIndicator)$/,
    css: "input:not([type=button], [type=submit], [type=reset], [type=hidden]), textarea, select, [contenteditable=true]",
    role: /^(textbox|searchbox|combobox|spinbutton|slider|radiogroup)$/,
  },
  table: { ending: /Table$/, css: "table", role: /^(table|grid|treegrid)$/ },
  list: { ending: /(List|ListBase|Tree)$/, css: "ul, ol", role: /^(list|listbox|tree)$/ },
  text: {
    ending:
      /(Text|Title|Label|Link|Status|Number|Attribute|Identifier|ObjectHeader|MessageStrip|Message|Currency|HTML)$/,
    css: "h1, h2, h3, h4, h5, h6, p, label, output",
    role: /^heading$/,
  },
};
/** People use these for each other. @type {Record<string, string>} */
const TWINS = { table: "list", list: "table" };
/** And these, where nothing is of the kind itself. @type {Record<string, string[]>} */
const ALIKE = {
  card: ["tile", "panel"],
  panel: ["section", "card"],
  section: ["panel", "card"],
  popover: ["menu"],
  menu: ["popover"],
};
const ANY_KIND = Object.values(KINDS)
  .map((each) => each.css)
  .join(", ");

export function knownKinds() {
  return [...new Set(["control", ...Object.keys(KINDS), ...cataloguedKinds()])];
}

/**
 * @param {Subject} subject
 * @returns {string[]} the names of its classes, or its tag in the same style
 */
function classNamesOf(subject) {
  return isDom(subject)
    ? tagsOf(subject).map((tag) => tag.replace(/-(\w)/g, (_, letter) => letter.toUpperCase()))
    : classesOf(subject);
}

/** @param {Subject} subject */
function kindsByEnding(subject) {
  return classNamesOf(subject).flatMap((name) =>
    Object.keys(KINDS).filter((kind) => KINDS[kind].ending.test(name)),
  );
}

const kindsOfClass = perClass(kindsByEnding);

/**
 * @param {Subject} subject
 * @returns {string[]} the kinds that its type has, whatever it looks like
 */
function declaredKinds(subject) {
  const byEnding = isDom(subject) ? kindsByEnding(subject) : kindsOfClass(subject);
  const traits = traitsFor(subject);
  return traits.length ? [...traits.flatMap((each) => each.kinds ?? []), ...byEnding] : byEnding;
}

/**
 * @param {Element | null} element
 * @returns {string | undefined}
 */
export function kindByRole(element) {
  const role = element && roleOf(element);
  return role ? Object.keys(KINDS).find((kind) => KINDS[kind].role.test(role)) : undefined;
}

/**
 * A form in display mode has texts for fields.
 * @param {Control} control
 */
export function isLabelled(control) {
  const followsLooseLabel = () =>
    /(Text|Number|Status)$/.test(control.getMetadata().getName()) &&
    looseLabelTexts(control).length;
  return Boolean(
    control.sParentAggregationName === "fields" || labelsOf(control).length || followsLooseLabel(),
  );
}

/**
 * @param {Subject} subject
 * @param {string} kind
 */
function isDirectly(subject, kind) {
  if (isDom(subject)) {
    return (
      declaredKinds(subject).includes(kind) ||
      (kind in KINDS && subject.matches(KINDS[kind].css)) ||
      (kind === "text" && hasWords(subject))
    );
  }
  // The box that selects a row is not one of its fields.
  if (kind === "field" && isSelectionBox(subject)) {
    return false;
  }
  if (declaredKinds(subject).includes(kind)) {
    return true;
  }
  switch (kind) {
    case "field":
      return isLabelled(subject);
    case "link":
      return Boolean(
        subject.getTitleActive?.() ||
        (isA(subject, "sap.m.ObjectAttribute") && subject.getActive()),
      );
    case "button":
    case "tab":
    case "checkbox":
      return Boolean(domOf(subject)?.matches(KINDS[kind].css));
    default:
      return false;
  }
}

/** @param {Control} control */
function isSelectionBox(control) {
  return control.getParent()?.getModeControl?.() === control;
}

/**
 * @param {Subject} subject
 * @param {string} kind
 */
function isInContext(subject, kind) {
  const element = domOf(subject);
  const role = element ? roleOf(element) : "";
  const ending = kind.replace(/(?:^| )(\w)/g, (_, letter) => letter.toUpperCase());
  return (
    kindByRole(element) === kind ||
    (kind === "field" && isDom(subject) && KINDS.checkbox.role.test(role)) ||
    (!(kind in KINDS) && classNamesOf(subject).some((name) => name.endsWith(ending)))
  );
}

/**
 * @param {Subject} subject
 * @param {string} kind
 * @returns {boolean}
 */
function resembles(subject, kind) {
  const element = domOf(subject);
  switch (element && kind) {
    case "button":
      return isClickable(subject) || ["link", "tab"].includes(kindOf(subject));
    case "link":
      return isClickable(subject) && looksLikeText(subject);
    case "field":
      return kindOf(subject) === "text" && captionsOfValue(subject).length > 0;
    case "checkbox":
      return Boolean(element?.hasAttribute("aria-pressed"));
    case "tab":
      return (
        Boolean(flatClosest(element, "[role=tablist], .sapMSegB")) &&
        isWidget(/** @type {Element} */ (element))
      );
    case "dialog":
      return element?.parentElement === staticArea();
    default:
      return Boolean(element && ALIKE[kind]?.some((other) => isKind(subject, other)));
  }
}

/**
 * @param {Subject} subject
 * @param {string} kind
 * @param {number} [reading]
 */
export function isKind(subject, kind, reading = IN_CONTEXT) {
  const is = (/** @type {string} */ each) =>
    isDirectly(subject, each) ||
    (reading >= IN_CONTEXT && isInContext(subject, each)) ||
    (reading >= LOOSE && resembles(subject, each));
  return kind === "control" || is(kind) || (kind in TWINS && is(TWINS[kind]));
}

/**
 * @param {Subject} subject
 * @returns {string} the one word that fits best
 */
export function kindOf(subject) {
  return (
    declaredKinds(subject)[0] ??
    kindByRole(domOf(subject)) ??
    (isDom(subject) && hasWords(subject) && !isWidget(subject) ? "text" : "control")
  );
}

/**
 * @param {Element} element
 * @returns {boolean} whether a step could mean it, as opposed to what only serves the layout
 */
export function isThing(element) {
  return (
    element.matches(`${ANY_KIND}, details, [title], [role], [aria-label], img[alt]`) ||
    Boolean(element.shadowRoot) ||
    hasWords(element)
  );
}
