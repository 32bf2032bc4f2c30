/**
 * Starts the agent, unless this document has it.
 * @param {(sources: Sources) => Linker} link
 * @param {Sources} sources
 * @param {string} main
 * @param {Function[]} functions
 * @param {any[]} additions
 */
(link, sources, main, functions, additions) => {
  // A frame's first document hands its window on to the next one.
  if (/** @type {any} */ (window).__opa4j?.document !== document) {
    const linker = link(sources);
    linker.use(main).default(linker, functions, additions);
  }
};
