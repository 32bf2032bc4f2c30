import { isVisible } from "../screen/visibility.js";
import { allControls } from "../ui5/runtime.js";

const ODATA_LISTS = ["v2", "v4"].map((version) => `sap.ui.model.odata.${version}.ODataListBinding`);

/** @returns {boolean} whether a visible table or list is bound to OData and has got no row */
export function showsEmptyList() {
  return allControls().some((control) => {
    const binding = control.getBinding("items") ?? control.getBinding("rows");
    return (
      ODATA_LISTS.includes(binding?.getMetadata().getName()) &&
      (control.getNoDataText || control.getNoData) &&
      binding.isResolved?.() !== false &&
      !binding.getCurrentContexts().some(Boolean) &&
      isVisible(control)
    );
  });
}
