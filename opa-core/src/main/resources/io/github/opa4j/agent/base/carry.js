/**
 * Hands a value to the next document of this tab and origin, in session storage that the app
 * never gets to see.
 * @template T
 * @param {string} name
 * @param {() => T | undefined} onLeaving gives the value for the next document
 * @returns {T | undefined} what the previous document has left
 */
export function carryOver(name, onLeaving) {
  const key = `__opa4j.${name}`;
  if (window !== window.top) {
    return undefined;
  }
  try {
    const carried = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    window.addEventListener("pagehide", () => {
      const value = onLeaving();
      if (value !== undefined) {
        sessionStorage.setItem(key, JSON.stringify(value));
      }
    });
    return carried === null ? undefined : JSON.parse(carried);
  } catch {
    // Blank and sandboxed pages have no storage.
    return undefined;
  }
}
