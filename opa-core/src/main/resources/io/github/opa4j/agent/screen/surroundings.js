// The names that things take from where they stand: a title above, a text beside, a column's header.
import {
  elementsIn,
  elementsOnPage,
  flatChildren,
  flatClosest,
  flatContains,
  flatLine,
  flatParent,
  isElement,
  positionOf,
} from "../base/flat.js";
import { once } from "../base/memo.js";
import { asCaption } from "../base/text.js";
import { controlById } from "../ui5/runtime.js";
import { closestControl, domOf } from "../ui5/tree.js";
import { kindByRole, kindOf } from "./kinds.js";
import { labelsOf } from "./labels.js";
import { principalOf } from "./parts.js";
import { isWidget, roleOf } from "./roles.js";
import { hasWords, spellingsOf } from "./texts.js";
import { isVisible } from "./visibility.js";

const ROW = "[role=row], [role=listitem], [role=option], [role=treeitem], tr, li";
const TABLE = "[role=grid], [role=treegrid], [role=table], table";
const HEADING = "[role=heading], h1, h2, h3, h4, h5, h6, legend, caption";
const WIDEST_GAP_ABOVE = 32;
const WIDEST_GAP_BESIDE = 320;
const MOST_PASSED = 60;

/** @param {Element} element */
function showsWords(element) {
  return element.localName !== "slot" && hasWords(element) && isVisible(element);
}

/**
 * @param {Element} element
 * @returns {Element[]} the elements with text in it, as they are rendered
 */
export function wordsIn(element) {
  if (showsWords(element)) {
    return [element];
  }
  return [...flatChildren(element)].flatMap((child) => (isElement(child) ? wordsIn(child) : []));
}

/**
 * @param {Element} element
 * @param {1 | -1} direction
 * @returns {Element | undefined} the next text in the page's order, unless something to use comes first
 */
function neighbouringWords(element, direction) {
  const all = elementsOnPage();
  const start = positionOf(element);
  for (let passed = 0, at = start + direction; all[at] && passed < MOST_PASSED; at += direction) {
    const each = all[at];
    if (flatContains(element, each) || flatContains(each, element)) {
      continue;
    }
    passed++;
    const isTaken = () =>
      flatLine(each).some(
        (around) =>
          kindByRole(around) !== undefined && isWidget(around) && !flatContains(around, element),
      );
    if (showsWords(each) || (isWidget(each) && isVisible(each))) {
      return isTaken() || !showsWords(each) ? undefined : each;
    }
  }
  return undefined;
}

/**
 * @param {DOMRect} first
 * @param {DOMRect} second
 */
function areSideBySide(first, second) {
  const gap = Math.max(second.left - first.right, first.left - second.right);
  return first.top < second.bottom && second.top < first.bottom && gap < WIDEST_GAP_BESIDE;
}

/**
 * A label that has lost its field does not pass to the next one.
 * @param {Element} words
 */
function labelsSomethingHidden(words) {
  const id = closestControl(words)?.getLabelForRendering?.();
  const field = id ? controlById(id) : /** @type {any} */ (flatClosest(words, "label"))?.control;
  return Boolean(field) && !isVisible(field) && !field.matches?.("[type=checkbox], [type=radio]");
}

/**
 * @param {Element} element
 * @param {1 | -1} direction
 * @returns {Element[]} the text on its line, or the one right above it
 */
function captionOf(element, direction) {
  const words = neighbouringWords(element, direction);
  const [own, other] = [element, words].map((each) => each?.getBoundingClientRect());
  if (!words || !own || !other || flatClosest(words, ROW) !== flatClosest(element, ROW)) {
    return [];
  }
  const isAbove =
    direction < 0 &&
    own.top - other.bottom < WIDEST_GAP_ABOVE &&
    other.top < own.top &&
    other.left < own.right &&
    own.left < other.right;
  return (isAbove || areSideBySide(own, other)) && !labelsSomethingHidden(words) ? [words] : [];
}

/**
 * Grid tables keep header and rows in separate tables, so it goes by where the header is drawn.
 * @param {Element} element
 * @returns {Element[]}
 */
function columnHeaderOf(element) {
  const line = flatLine(element);
  const table = line.some((each) => each.matches(ROW))
    ? line.find((each) => each.matches(TABLE) && roleOf(each))
    : undefined;
  if (!table) {
    return [];
  }
  const box = element.getBoundingClientRect();
  const middle = box.left + box.width / 2;
  const headers = once(table, () =>
    elementsIn(table).filter((each) => roleOf(each) === "columnheader"),
  );
  return headers
    .filter((header) => {
      const { left, right } = header.getBoundingClientRect();
      return left <= middle && middle < right && !flatContains(header, element);
    })
    .flatMap(wordsIn);
}

/**
 * @param {Element} element
 * @returns {Element[]} the titles above it, as far out as it is the only table
 */
function titlesAbove(element) {
  const isTable = (/** @type {Element} */ each) =>
    /^(table|list)$/.test(kindByRole(each) ?? "") && isVisible(each);
  const titles = [];
  for (const each of flatLine(element)) {
    const siblings = [...flatChildren(flatParent(each) ?? each)].filter(isElement);
    const position = siblings.indexOf(each);
    const withContent = (/** @type {Element} */ other) => [other, ...elementsIn(other)];
    const before = siblings.slice(0, Math.max(0, position)).flatMap(withContent);
    const sinceLastTable = before.slice(before.findLastIndex(isTable) + 1);
    const title = sinceLastTable.findLast(
      (other) => other.matches(HEADING) && !flatClosest(other, ROW) && wordsIn(other).length,
    );
    const sharesTitle = siblings
      .slice(position + 1)
      .flatMap(withContent)
      .some(isTable);
    if (title && !(sharesTitle && titles.length)) {
      titles.push(wordsIn(title)[0]);
    }
    if (sinceLastTable.length < before.length || (sharesTitle && titles.length)) {
      break;
    }
  }
  return titles;
}

/**
 * @param {Element} element
 * @returns {Element[]} its first title, or for a tile without one its first text
 */
function titleWithin(element) {
  const words = wordsIn(element);
  const titled = words.find((each) => flatContains(element, flatClosest(each, HEADING)));
  return [titled ?? words[0]].filter(Boolean);
}

/**
 * @param {Subject} subject
 * @returns {string[][]} groups of names, the nearest first
 */
export function namesFromAround(subject) {
  const element = domOf(subject);
  const kind = element && isVisible(element) ? kindOf(subject) : "";
  /** @type {Element[][]} */
  let groups = [];
  if (!element || kind === "control" || kind === "") {
    groups = [];
  } else if (kind === "checkbox") {
    const row = flatClosest(flatParent(element), ROW);
    const after = captionOf(element, 1);
    groups =
      wordsIn(element).length && !isSwitch(subject)
        ? [columnHeaderOf(element)]
        : [
            after.length ? after : captionOf(element, -1),
            columnHeaderOf(element),
            row ? wordsIn(row) : [],
          ];
  } else if (kind === "field" || kind === "text") {
    groups =
      kind === "text"
        ? []
        : [labelsOf(subject).length ? [] : captionOf(element, -1), columnHeaderOf(element)];
  } else if (kind === "table" || kind === "list") {
    groups = [titleBefore(element), ...titlesAbove(element).map((title) => [title])];
  } else if (!/^(button|link|tab)$/.test(kind)) {
    groups = [titleWithin(element)];
  }
  return groups.map((group) => group.flatMap(spellingsOf).flatMap(asCaption));
}

/** @param {Subject} subject */
function isSwitch(subject) {
  const principal = principalOf(subject);
  return principal !== null && roleOf(principal) === "switch";
}

/**
 * @param {Element} element
 * @returns {Element[]} the title in a table's own header, or else the text right above it
 */
function titleBefore(element) {
  const own = elementsIn(element).find(showsWords);
  return own && !flatClosest(own, ROW) && flatContains(element, flatClosest(own, HEADING))
    ? [own]
    : captionOf(element, -1);
}
