// Sums up the address and where each control is. Two equal sums mean that nothing has moved between.
/** @param {Document} page */
(page) => {
  let sum = 0;
  for (const element of page.querySelectorAll("[data-sap-ui]")) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const entry = [element.getAttribute("id"), ...[left, top, width, height].map(Math.round)];
    for (const char of entry.join()) {
      sum = (Math.imul(sum, 31) + char.charCodeAt(0)) | 0;
    }
  }
  return `${sum} ${page.URL}`;
};
