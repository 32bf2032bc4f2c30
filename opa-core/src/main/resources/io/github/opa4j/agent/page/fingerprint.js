// Tells whether a page is still as it was at an earlier look.

/**
 * @param {Document | ShadowRoot} root
 * @returns {string[]} what markup does not hold: the values of fields, and shadow trees
 */
function beyondMarkup(root) {
  return [...root.querySelectorAll("*")].flatMap((/** @type {any} */ element) => [
    ...(element.matches("input, textarea, select") ? [`${element.value} ${element.checked}`] : []),
    ...(element.shadowRoot
      ? [element.shadowRoot.innerHTML, ...beyondMarkup(element.shadowRoot)]
      : []),
  ]);
}

/** @returns {string} */
export function fingerprint() {
  const text = [location.href, document.documentElement.outerHTML, ...beyondMarkup(document)].join(
    "\n",
  );
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  }
  return `${text.length} ${hash}`;
}
