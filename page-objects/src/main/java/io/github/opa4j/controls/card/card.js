import * as ui5 from "opa4j";

/** @param {Control} card */
function awaitsScrolling(card) {
  return card._getActualDataMode?.() === "Auto" && Boolean(card.getManifest());
}

/** @param {Control} card */
function isLoading(card) {
  return Boolean(card.getManifest?.()) && !card.isReady() && card.getDataMode() !== "Inactive";
}

/** @param {Control} card */
export function readCard(card) {
  const header = card.getCardHeader();
  const shown = header && ui5.isVisible(header) ? header : undefined;
  return {
    loaded: !isLoading(card),
    awaitsScrolling: awaitsScrolling(card),
    title: ui5.normalise(shown?.getTitle()),
    subtitle: ui5.normalise(shown?.getSubtitle()),
    number: ui5.normalise(shown?.getNumber?.()),
  };
}

export function cardTraits() {
  return {
    awaitsScrolling,
    /** @param {Control} card */
    names: (card) => [readCard(card).title],
    // The middle of a card is its content, which has actions of its own.
    pressed(/** @type {Control} */ card) {
      const header = card.getCardHeader()?.getDomRef();
      return header?.querySelector(".sapFCardSectionClickable") ?? header;
    },
    states: {
      busy: (/** @type {Control} */ card) => isLoading(card) || Boolean(ui5.busyAround(card)),
    },
  };
}
