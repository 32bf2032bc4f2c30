// Lists what steps can name. The Java record Name has the members.
import * as ui5 from "opa4j";

const MOST = 1500;
const ROWS_LISTED = 12;
const ROWS_OPENED = 4;

/**
 * @param {Subject} subject
 * @returns {{position: number, isContent: boolean}} with a position of -1 outside any row
 */
function placeInRow(subject) {
  const element = ui5.element(subject);
  const row = element?.closest("[role=row], [role=listitem], [role=treeitem], [role=option], tr");
  return row?.parentElement
    ? { position: [...row.parentElement.children].indexOf(row), isContent: row !== element }
    : { position: -1, isContent: false };
}

/** @param {Subject} subject */
function isInnerPart(subject) {
  const id = subject.getId?.() ?? "";
  return ui5
    .ancestors(subject)
    .map((owner) => (ui5.is(owner, "sap.ui.core.Element") ? owner.getId() : undefined))
    .some((owner) => id.startsWith(`${owner}-`) && !id.slice(owner?.length).includes("--"));
}

/** @returns {(element: Element) => boolean} whether no dialog or popover lies over an element */
function inFront() {
  const popup = [...document.querySelectorAll("[aria-modal=true], dialog:modal")]
    .filter((each) => ui5.isVisible(each))
    .at(-1);
  return (element) =>
    !popup ||
    popup.contains(element) ||
    Boolean(
      popup.compareDocumentPosition(element) & Node.DOCUMENT_POSITION_FOLLOWING &&
      element.closest("#sap-ui-static"),
    );
}

/** @type {(subject: Subject, phrase: string, isInFront: boolean) => object} */
function nameOf(subject, phrase, isInFront) {
  const kind = ui5.kind(subject);
  const field = ui5.field(subject);
  const isFilledIn = /^(field|checkbox)$/.test(kind);
  // The main text of a container is that of all its content.
  const isSmall = isFilledIn || /^(text|button|link)$/.test(kind);
  const shown = (isSmall ? ui5.text(subject) : ui5.texts(subject)[0]) ?? "";
  const text = field?.getAttribute("type") === "password" ? "" : shown;
  const isRow = /^the (\w+ )?row\b/.test(phrase);
  const { position } = placeInRow(subject);
  const isInRow = !isRow && position >= 0;
  const isMinor =
    kind === "text"
      ? isInRow || isInnerPart(subject) || ui5.is(subject, "sap.m.Label")
      : kind === "control" && !isRow && (isInRow || !text || isInnerPart(subject));
  return {
    phrase,
    alias: (isFilledIn ? ui5.labels(subject)[0] : kind === "text" || isRow ? "" : text) ?? "",
    text: isRow ? "" : text,
    major: isInFront && !isMinor && position < (isRow ? ROWS_LISTED : ROWS_OPENED),
  };
}

export default function names() {
  const isInFront = inFront();
  const shown = [...ui5.all(), ...ui5.things()]
    .map((subject) => ({ subject, element: /** @type {Element} */ (ui5.element(subject)) }))
    .filter(({ subject, element }) => element && ui5.isVisible(subject))
    .sort((a, b) =>
      a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_PRECEDING ? 1 : -1,
    );
  // A large page must not crowd out its dialog.
  return [
    ...shown.filter((each) => isInFront(each.element)),
    ...shown.filter((each) => !isInFront(each.element)),
  ]
    .slice(0, MOST)
    .flatMap(({ subject, element }) => {
      // Naming each cell by its row would take seconds in a long table.
      const { position, isContent } = placeInRow(subject);
      const phrase =
        isContent && position >= ROWS_OPENED ? ui5.gherkin(subject) : ui5.stepWords(subject);
      return phrase ? [nameOf(subject, phrase, isInFront(element))] : [];
    });
}
