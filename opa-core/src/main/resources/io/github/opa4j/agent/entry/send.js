/**
 * Hands a call to the agent. An empty answer says that this document has none.
 * @param {string} json
 * @param {(answer: string) => void} done
 * @param {Function[]} functions
 * @param {Sources} sources
 */
(json, done, functions, sources) => {
  const agent = /** @type {any} */ (window).__opa4j;
  if (agent?.document === document) {
    agent.take(json, functions, sources).then(done);
  } else {
    done("");
  }
};
