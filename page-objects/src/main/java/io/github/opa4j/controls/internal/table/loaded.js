import * as ui5 from "opa4j";

/**
 * @param {any} node of a tree binding, which keeps the children of those that are expanded
 * @returns {any[]}
 */
function contextsBelow(node) {
  return [...(node?.children ?? [])].flatMap((child) => [child?.context, ...contextsBelow(child)]);
}

/**
 * @param {any} binding
 * @returns {any[]} the contexts that it holds, by index and with gaps. It loads and changes nothing
 */
export function loadedContexts(binding) {
  if (ui5.is(binding, "sap.ui.model.ClientListBinding")) {
    return binding._getContexts(0, binding.getLength());
  }
  if (ui5.is(binding, "sap.ui.model.odata.v2.ODataListBinding")) {
    return binding.aKeys.map((/** @type {string} */ each) =>
      binding.getModel().getContext(`/${each}`),
    );
  }
  if (ui5.is(binding, "sap.ui.model.odata.v4.ODataListBinding")) {
    return binding.aContexts;
  }
  return binding?._oRootNode
    ? contextsBelow(binding._oRootNode)
    : Array.from({ length: binding?.getContextByIndex ? binding.getLength() : 0 }, (_, index) =>
        binding.getContextByIndex(index),
      );
}

/**
 * Looks among the data that the binding holds, without making it load or change anything.
 * @param {TableModel} table
 * @param {RowKey} key
 * @returns {number[]} the indexes of the rows that would probably match
 */
export function loadedMatches(table, key) {
  const contexts = ui5.is(table.binding, "sap.ui.model.TreeBinding")
    ? []
    : loadedContexts(table.binding);
  const isLikely = table.likely(key);
  return contexts.flatMap((context, index) =>
    context && isLikely((path) => context.getObject(path)) ? [index] : [],
  );
}
