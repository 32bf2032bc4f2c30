/**
 * Reads the field that begin.js has noted.
 * @param {Document} _document
 * @param {Toolbox} ui5
 * @param {(field: Control) => object} read
 * @returns {object | null} null if it is gone, or shows another row's data by now
 */
(_document, ui5, read) => {
  const noted = Reflect.get(window, Symbol.for("opa4j.field"));
  if (!noted || noted.field.bIsDestroyed || !ui5.isVisible(noted.field)) {
    return null;
  }
  const now = noted.data();
  const isSameRow = noted.before.every(
    (/** @type {unknown} */ each, /** @type {number} */ index) => each === now[index],
  );
  return isSameRow ? read(noted.field) : null;
};
