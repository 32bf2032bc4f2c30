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
  /** @type {(some: any[], withKeys: boolean) => string} */
  const listed = (some, withKeys) =>
    some
      .slice(0, MOST_LISTED)
      .map((each) => (withKeys ? `"${each.key}" (${each.text})` : `"${each.text}"`))
      .join(", ") + (some.length > MOST_LISTED ? ` and ${some.length - MOST_LISTED} more` : "");
  if (!found.length) {
    const others = options.length ? `only ${listed(options, byKey)}` : "nor any other";
    const limit = control.getBinding?.("items")?.getLength?.() > options.length;
    const hint = limit ? "; the model's size limit cuts the list short" : "";
    throw ui5.notYet(`it has no ${byKey ? "key" : "option"} "${wanted}", ${others}${hint}`);
  }
  if (found.length > 1) {
    throw ui5.notYet(`${found.length} options match; select one by key: ${listed(found, true)}`);
  }
  const { target, ...about } = found[0];
  if (!about.enabled) {
    throw ui5.notYet(`the option "${about.text}" is disabled`);
  }
  const hasOwnKey = options.filter((each) => each.key === about.key).length === 1;
  return { target, about: { ...about, hasOwnKey } };
}
