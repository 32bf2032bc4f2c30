/**
 * Starts the viewer.
 * @param {Linker} linker
 * @param {string} main
 */
(linker, main) => linker.use(main).default(linker.use);
