/**
 * Hands a call to the agent. An empty answer says that this document has none.
 * @param {string} json
 * @param {(answer: string) => unknown} done
 * @param {Function[]} functions
 * @param {Sources} sources
 * @returns {unknown} what `done` returns, or a promise of that
 */
(json, done, functions, sources) => {
  const agent = /** @type {any} */ (window).__opa4j;
  return agent?.document === document ? agent.take(json, functions, sources).then(done) : done("");
};
