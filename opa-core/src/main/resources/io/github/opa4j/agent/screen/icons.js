// What a person calls a button that has only a picture. They cannot see its tooltip.
import { once } from "../base/memo.js";
import { normalise } from "../base/text.js";
import { allControls } from "../ui5/runtime.js";
import { domOf, isDom } from "../ui5/tree.js";
import { tooltipsOf, weakNamesOf } from "./labels.js";
import { shownText } from "./texts.js";

/** Each icon also goes by its own name. @type {Array<[icons: RegExp, words: string]>} */
const MEANINGS = [
  [/^((slim|navigation)-)?(arrow-right|right-arrow)$|^(feeder-arrow|forward)$/, "next, forward"],
  [/^((slim|navigation)-)?(arrow-left|left-arrow)$|^nav-back$/, "previous, back"],
  [/^(decline|sys-cancel(-2)?|cancel)$/, "close, cancel, x, remove, delete"],
  [/^(add|sys-add|create)$/, "add, plus, +, new, create"],
  [/^(less|sys-minus)$/, "minus, -, remove"],
  [/^delete$/, "remove, trash, bin"],
  [/^edit$/, "pencil, change"],
  [/^accept$/, "ok, confirm, done"],
  [/^(action-)?settings$/, "settings, gear, personalize"],
  [/^(add-)?filter$/, "filter"],
  [/^sort(-\w+)?$/, "sort"],
  [/^group-2$/, "group"],
  [/^menu2?$/, "menu, hamburger"],
  [/^overflow$/, "more, ..., …"],
  [/^(bell(-2)?|ui-notifications|notification(-2)?)$/, "notifications, bell"],
  [/^message-popup$/, "messages"],
  [/^cart(-[2-5]|-full)?$/, "cart, shopping cart"],
  [/^(appointment(-2)?|calendar)$/, "calendar, date picker"],
  [/^(hint|information|message-information)$/, "info, information"],
  [/^(sys-help(-2)?|question-mark)$/, "help, ?"],
  [/^(customer|person-placeholder|account|employee)$/, "user, profile, account"],
  [/^(synchronize|refresh)$/, "refresh, reload"],
  [/^(excel-attachment|download)$/, "export, download"],
  [/^(un)?favorite$/, "favorite, star"],
  [/^(action|share(-2)?)$/, "share"],
  [/^log$/, "log out, logout"],
];
/** Only such words may be left out: "Clear Filter" is not "Filter". */
const NEUTRAL_WORDS = /^(show|display|open|toggle|view|go to|navigate to)( the)? | \(\d+\)$/g;

/**
 * @param {Subject} subject
 * @returns {string | undefined} such as "value-help"
 */
function iconOf(subject) {
  const address = isDom(subject)
    ? subject.shadowRoot &&
      subject.getAttribute(subject.localName.startsWith("ui5-icon") ? "name" : "icon")
    : (subject.mProperties.icon ?? subject.mProperties.src);
  return (isDom(subject) ? /([\w-]+)$/ : /^sap-icon:.*\/([\w-]+)$/).exec(address ?? "")?.[1];
}

/**
 * @param {Subject} subject
 * @returns {string[]} in lower case, and none if it shows words. A count is no word.
 */
function iconNamesOf(subject) {
  const icon = iconOf(subject);
  const element = domOf(subject);
  if (!icon || !element || /\p{L}/u.test(shownText(element))) {
    return [];
  }
  const unseen = [...tooltipsOf(subject), ...weakNamesOf(subject)].map((each) =>
    each.toLowerCase(),
  );
  return [
    icon.replaceAll("-", " "),
    ...MEANINGS.flatMap(([icons, words]) => (icons.test(icon) ? words.split(", ") : [])),
    ...unseen.flatMap((name) => [name, name.replace(NEUTRAL_WORDS, "")]),
  ];
}

/**
 * @param {Subject} subject
 * @param {string} wanted
 * @returns {number} 0 if it does not look so, 2 if that is the icon's own name, and else 1
 */
export function iconFit(subject, wanted) {
  const position = iconNamesOf(subject).indexOf(normalise(wanted).toLowerCase());
  return position < 0 || isInWordedButton(subject) ? 0 : position === 0 ? 2 : 1;
}

/**
 * The cart on "Add to Cart" is no cart button.
 * @param {Subject} subject
 */
function isInWordedButton(subject) {
  const element = /** @type {Element} */ (domOf(subject));
  const button = element.parentElement?.closest("button, a, [role=button], [role=link]");
  return Boolean(button && /\p{L}/u.test(shownText(button)));
}

/**
 * @param {Wanted} wanted
 * @param {() => Element[]} elements
 */
export function isIconOnPage(wanted, elements) {
  const withIcons = () => once("icons", () => [...allControls(), ...elements()].filter(iconOf));
  return typeof wanted === "string" && withIcons().some((each) => iconFit(each, wanted));
}
