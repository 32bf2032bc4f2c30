import * as ui5 from "opa4j";

/**
 * @param {Control[]} items
 * @param {string} what such as "tab"
 * @param {string} name
 * @param {(item: Control) => Array<string | undefined>} namesOf besides its ID, the one shown first
 * @returns {Control} the one item with that name
 */
export function pickNamed(items, what, name, namesOf) {
  const wanted = ui5.normalise(name);
  const names = (/** @type {Control} */ item) =>
    [...namesOf(item), ui5.stableId(item)].map(ui5.normalise).filter(Boolean);
  const shown = items.filter((item) => names(item)[0] === wanted);
  const found = shown.length ? shown : items.filter((item) => names(item).includes(wanted));
  if (found.length === 1) {
    return found[0];
  }
  const all = items.map((item) => names(item)[0] ?? "");
  throw ui5.problem(found.length ? "severalItems" : "noItem", {
    what,
    name,
    items: all,
    count: found.length,
  });
}
