import * as ui5 from "opa4j";

/**
 * Finds one option, or says why there is none to pick.
 * @param {Control} control
 * @param {any[]} options
 * @param {string} wanted
 * @param {boolean} byKey whether the text does not count
 */
export function pickOption(control, options, wanted, byKey) {
  const MOST_LISTED = 20;
  const byText = byKey ? [] : options.filter((each) => each.text === ui5.normalise(wanted));
  const found = byText.length ? byText : options.filter((each) => each.key === wanted);
  const listed = (/** @type {any[]} */ some) => ({
    items: some.slice(0, MOST_LISTED).map((each) => each.text),
    keys: some.slice(0, MOST_LISTED).map((each) => each.key),
    count: some.length,
  });
  if (!found.length) {
    const cutShort = control.getBinding?.("items")?.getLength?.() > options.length;
    throw ui5.problem("noOption", { name: wanted, byKey, cutShort, ...listed(options) });
  }
  if (found.length > 1) {
    throw ui5.problem("severalOptions", listed(found));
  }
  const { target, ...about } = found[0];
  if (!about.enabled) {
    throw ui5.problem("optionDisabled", { name: about.text });
  }
  const hasOwnKey = options.filter((each) => each.key === about.key).length === 1;
  return { target, about: { ...about, hasOwnKey } };
}
