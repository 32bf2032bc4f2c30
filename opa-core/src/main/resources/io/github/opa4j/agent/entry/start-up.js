/**
 * Runs a test's start-up script in a new document, which has just got the agent.
 * @param {any} script
 * @param {Function[]} functions
 * @param {Sources} sources
 */
(script, functions, sources) => {
  // The blank page between two tests, and the browser's error pages, are not the app. Firefox runs
  // this for a frame only once, while that is still blank.
  if (window !== window.top || /^(https?|file):/.test(document.documentURI)) {
    try {
      /** @type {any} */ (window).__opa4j.run(script, functions, sources);
    } catch (error) {
      console.error(`A start-up script threw ${error}`);
    }
  }
};
