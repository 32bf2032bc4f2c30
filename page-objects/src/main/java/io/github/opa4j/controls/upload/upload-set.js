import * as ui5 from "opa4j";

/**
 * @param {Control} set
 * @returns {string[]} the names of the files that it lists, uploaded or waiting
 */
export function fileNames(set) {
  return [...set.getItems(), ...set.getIncompleteItems()]
    .filter((item) => item._oListItem && ui5.isVisible(item._oListItem))
    .map((item) => ui5.normalise(item.getFileName()));
}

/** @param {Control} set */
export function uploader(set) {
  return set.getDefaultFileUploader();
}
