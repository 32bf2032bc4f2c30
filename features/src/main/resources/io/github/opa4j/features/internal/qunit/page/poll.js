/**
 * Asks the bridge for news. A browser's own error page has no bridge.
 * @param {string} visit
 * @param {number} position
 */
(visit, position) => {
  const bridge = /** @type {any} */ (window).__opa4jSuite;
  if (bridge) {
    return bridge.take(visit, position);
  }
  const unreachable =
    /^about:(?:net|cert)error\?e=(\w+)/.exec(document.documentURI)?.[1] ??
    (location.protocol === "chrome-error:" && document.readyState === "complete"
      ? document.querySelector(".error-code")?.textContent || "no answer"
      : undefined);
  return new Promise((resolve) => setTimeout(resolve, 10, JSON.stringify({ unreachable })));
};
