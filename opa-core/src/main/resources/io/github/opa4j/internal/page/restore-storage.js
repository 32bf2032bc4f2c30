/**
 * Puts back what a log-in has stored, before the app's first script.
 * @param {{origin: string, local: string[][], session: string[][]}} stored
 */
({ origin, local, session }) => {
  const [navigation] = /** @type {any[]} */ (performance.getEntriesByType("navigation"));
  // An app that goes on to another of its pages may have renewed or dropped a token by then.
  const followsOwnPage =
    document.referrer.startsWith(`${origin}/`) || navigation?.type === "reload";
  if (window === top && location.origin === origin && !followsOwnPage) {
    local.forEach(([key, value]) => localStorage.setItem(key, value));
    session.forEach(([key, value]) => sessionStorage.setItem(key, value));
  }
};
