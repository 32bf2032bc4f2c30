import * as ui5 from "opa4j";
import { pickNamed } from "../spi/pick-named.js";

/**
 * @param {Control} control
 * @returns {Control} the one of sap.m, which that of sap.ui.fl wraps
 */
function managerOf(control) {
  return control._getEmbeddedVM?.() ?? control;
}

/**
 * @param {Control} manager
 * @returns {Control[]} those in its list, which leaves out all that are no favourites
 */
function listed(manager) {
  return manager
    .getItems()
    .filter(
      (/** @type {Control} */ each) =>
        each.getVisible() && (each.getFavorite() || !manager.getSupportFavorites()),
    );
}

/** @param {Control} control */
export function readVariants(control) {
  const manager = managerOf(control);
  return {
    current: ui5.normalise(manager.getTitle().getText()),
    all: listed(manager).map((each) => ui5.normalise(each.getTitle())),
    modified: manager.getModified(),
  };
}

/**
 * @param {Control} control
 * @param {Toolbox} _
 * @param {string} suffix of its ID
 */
export function partOf(control, _, suffix) {
  return ui5.byId(`${managerOf(control).getId()}-${suffix}`);
}

/**
 * @param {Control} control
 * @param {Toolbox} _
 * @param {string} name
 * @param {string[]} pressed
 * @returns {Progress}
 */
export function wayToVariant(control, _, name, pressed) {
  const manager = managerOf(control);
  const key = pickNamed(listed(manager), "variant", name, (each) => [
    each.getTitle(),
    each.getKey(),
  ]).getKey();
  const isOpen = Boolean(manager.oVariantPopOver?.isOpen());
  // Picking the current one again drops its unsaved changes.
  const isDone =
    !isOpen && (pressed.some((each) => each !== "the arrow") || !manager.getModified());
  return {
    actual: `it shows ${JSON.stringify(readVariants(control).current)}`,
    arrived: manager.getSelectedKey() === key && isDone,
    next: isOpen
      ? [`the variant ${JSON.stringify(name)}`, manager.oVariantList.getItemByKey(key)]
      : ["the arrow", partOf(control, ui5, "trigger")],
  };
}

export function variantTraits() {
  return {
    names: (/** @type {Control} */ control) => [readVariants(control).current],
    pressed: (/** @type {Control} */ control) => partOf(control, ui5, "trigger")?.getDomRef(),
  };
}
