/** Empties the session storage as the page is left, and returns its origin, if it has one, as JSON. */
() => {
  if (!location.protocol.startsWith("http")) {
    return "[]";
  }
  sessionStorage.clear();
  addEventListener("pagehide", () => sessionStorage.clear());
  return `["${location.origin}"]`;
};
