// The names that labels, tooltips and placeholders give to a control.
import { currentLook, once } from "../base/memo.js";
import { normalise } from "../base/text.js";
import { controlById, controlsOfLook, loadedModule } from "../ui5/runtime.js";
import { childrenOf, domOf, isA, isDom, parentOf, siblingOf } from "../ui5/tree.js";

const HEADER_AGGREGATIONS = ["headerToolbar", "customHeader", "extension", "toolbar", "title"];

const labelEnablement = () => loadedModule("sap/ui/core/LabelEnablement");

/** @param {unknown[]} texts most of which are missing */
function wordsAmong(texts) {
  return texts.some(Boolean) ? texts.map(normalise).filter(Boolean) : [];
}

/** @param {Subject} subject */
export function isLabel(subject) {
  return isA(subject, "sap.ui.core.Label") || subject.localName === "label";
}

/**
 * @param {Subject} subject
 * @returns {any}
 */
function focusElementOf(subject) {
  return isDom(subject) ? domOf(subject) : domOf(subject) && subject.getFocusDomRef?.();
}

/** @returns {Set<Element | null>} */
function findLabelled() {
  return new Set([...document.getElementsByTagName("label")].map((label) => label.control));
}

/**
 * The browser searches the whole document for an element's `labels`.
 * @param {any} element
 * @returns {Element[]}
 */
function nativeLabelsOf(element) {
  const hasNone =
    currentLook() &&
    !once("labelled", findLabelled).has(element) &&
    element?.getRootNode?.() === document;
  return hasNone ? [] : [...(element?.labels ?? [])];
}

/**
 * @param {Subject} subject
 * @returns {Subject[]} the labels that the app has tied to it
 */
export function labelsOf(subject) {
  const native = nativeLabelsOf(focusElementOf(subject)).map(
    (label) => (label.getRootNode() === document && controlById(label.id)) || label,
  );
  if (isDom(subject)) {
    return native;
  }
  const referencing = once("labelling", labelEnablement)?.getReferencingLabels(subject) ?? [];
  const labelledBy = subject.getAriaLabelledBy?.() ?? [];
  const formLabel =
    subject.sParentAggregationName === "fields"
      ? parentOf(subject)?.getLabelControl?.()
      : undefined;
  if (!referencing.length && !labelledBy.length && !formLabel && !native.length) {
    return [];
  }
  const associated = [...referencing, ...labelledBy].map(controlById);
  // Only a field's own input counts: a toolbar's focus element is that of its first child.
  const own = native.length && focusElementOf(subject).id.startsWith(subject.getId()) ? native : [];
  return [...new Set([...associated, formLabel, ...own])].filter(
    (label) => label && isLabel(label) && label !== subject,
  );
}

/**
 * @param {Subject} label
 * @returns {string[]} its text, with and without the colon that it may end in
 */
export function labelTexts(label) {
  const text = normalise(isDom(label) ? label.textContent : label.getText());
  return [...new Set([text, text.replace(/\s*[:*]+\s*\*?$/, "")])].filter(Boolean);
}

/**
 * @param {Subject} subject
 * @returns {string[]}
 */
export function tooltipsOf(subject) {
  const declared = isDom(subject) ? undefined : subject.getTooltip_AsString?.();
  return wordsAmong([declared, domOf(subject)?.getAttribute("title")]);
}

/**
 * @param {Subject} subject
 * @returns {string[]} the names that count only when nothing else has the name
 */
export function weakNamesOf(subject) {
  if (isDom(subject)) {
    return ["placeholder", "aria-label", "alt"]
      .map((name) => normalise(subject.getAttribute(name)))
      .filter(Boolean);
  }
  const describers = (subject.getAriaLabelledBy?.() ?? []).map(controlById);
  const names = [
    subject.getPlaceholder?.(),
    subject.getAlt?.(),
    domOf(subject)?.getAttribute("aria-label"),
    ...describers.map((/** @type {Control} */ each) => each?.getText?.()),
  ];
  return wordsAmong(names);
}

/**
 * @param {Control} label
 * @returns {Control | undefined} the control after a label that the app has tied to nothing
 */
function neighbourOfLooseLabel(label) {
  if (label.getLabelForRendering?.()) {
    return undefined;
  }
  const next = siblingOf(label, 1);
  return next && !isLabel(next) ? next : undefined;
}

/** @returns {Map<Subject | undefined, Control>} */
function findLooseLabels() {
  const labels = controlsOfLook().filter(isLabel);
  return new Map(labels.map((label) => [neighbourOfLooseLabel(label), label]));
}

/**
 * @param {Subject} subject
 * @returns {string[]} the text of the label before it, if the app has tied that to nothing
 */
export function looseLabelTexts(subject) {
  const labels = once("loose labels", findLooseLabels);
  return labels.has(subject) ? labelTexts(labels.get(subject)) : [];
}

/**
 * @param {Subject} subject
 * @returns {string[]} the titles in a container's own header, also without a count such as "(5)"
 */
export function headingsOf(subject) {
  const hasHeader = HEADER_AGGREGATIONS.some((name) => subject.mAggregations?.[name]);
  if (!hasHeader && !isA(subject, "sap.m.ListBase")) {
    return [];
  }
  const headers = HEADER_AGGREGATIONS.flatMap((name) => subject.mAggregations?.[name] ?? []);
  const headings = [
    ...headers,
    ...headers.flatMap((header) => (header.getMetadata ? childrenOf(header) : [])),
  ]
    .filter((each) => (isA(each, "sap.m.Title") || isLabel(each)) && each.getVisible())
    .map((each) => each.getText());
  const own =
    isA(subject, "sap.m.ListBase") && !subject.getHeaderToolbar() ? subject.getHeaderText() : "";
  const texts = [...headings, own].map(normalise).filter(Boolean);
  return [...texts, ...texts.map((text) => text.replace(/ \([\d., ]+\)$/, ""))];
}
