import UIComponent from "sap/ui/core/UIComponent";

/** @namespace reading.list */
export default class Component extends UIComponent {
  public static metadata = {
    manifest: "json",
    interfaces: ["sap.ui.core.IAsyncContentCreation"],
  };
}
