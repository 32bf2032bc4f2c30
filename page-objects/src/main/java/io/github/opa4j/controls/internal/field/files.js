/**
 * @param {Control} uploader
 * @returns {string[]} the names of the chosen files
 */
export function chosenFiles(uploader) {
  /** @type {string} */
  const value = uploader.getValue();
  return value.startsWith('"') ? (value.match(/(?<=^"|" ")[^"]+/g) ?? []) : [value];
}
