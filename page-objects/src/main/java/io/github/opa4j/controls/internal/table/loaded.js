import * as ui5 from "opa4j";

/**
 * Looks among the data that the binding holds, without making it load or change anything.
 * @param {TableModel} table
 * @param {RowKey} key
 * @returns {number[]} the indexes of the rows that would probably match
 */
export function loadedMatches(table, key) {
  const { binding } = table;
  /** @type {any[]} */
  let contexts = [];
  if (ui5.is(binding, "sap.ui.model.ClientListBinding")) {
    contexts = binding._getContexts(0, binding.getLength());
  } else if (ui5.is(binding, "sap.ui.model.odata.v2.ODataListBinding")) {
    contexts = binding.aKeys.map((/** @type {string} */ each) =>
      binding.getModel().getContext(`/${each}`),
    );
  } else if (ui5.is(binding, "sap.ui.model.odata.v4.ODataListBinding")) {
    contexts = binding.aContexts;
  }
  const isLikely = table.likely(key);
  return contexts.flatMap((context, index) =>
    context && isLikely((path) => context.getObject(path)) ? [index] : [],
  );
}
