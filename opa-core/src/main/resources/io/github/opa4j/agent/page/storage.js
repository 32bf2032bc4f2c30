// What a page's origin has stored, for a log-in that later tests take over.

/** @param {() => Storage} area */
function entriesOf(area) {
  try {
    return Object.entries(area());
  } catch {
    // Blank and sandboxed pages have no storage.
    return [];
  }
}

/** @returns {string} the argument of restore-storage.js, as JSON; empty if nothing is stored */
export function storedEntries() {
  const [local, session] = [entriesOf(() => localStorage), entriesOf(() => sessionStorage)];
  return local.length + session.length
    ? JSON.stringify({ origin: location.origin, local, session })
    : "";
}
