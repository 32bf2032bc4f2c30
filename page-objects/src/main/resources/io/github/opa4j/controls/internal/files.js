/**
 * @param {Control} uploader
 * @returns {string[]} the names of the chosen files
 */
(uploader) => {
  /** @type {string} */
  const value = uploader.getValue();
  return value.startsWith('"') ? (value.match(/(?<=^"|" ")[^"]+/g) ?? []) : [value];
};
