import * as ui5 from "opa4j";

/**
 * @param {Document} _document
 * @param {Toolbox} _
 * @param {Array<{types: string[], kinds: string[], traits?: () => object}>} entries
 */
export function defineAll(_document, _, entries) {
  for (const { types, kinds, traits } of entries) {
    ui5.defineControl({ types, kinds, ...traits?.() });
  }
}
