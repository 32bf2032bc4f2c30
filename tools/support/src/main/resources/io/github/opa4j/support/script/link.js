/**
 * Runs modules that Java has turned into functions, each when it is first imported.
 * @param {Sources} first
 * @returns {Linker}
 */
(first) => {
  const sources = new Map(Object.entries(first));
  /** @type {Map<string, Record<string, any>>} */
  const loaded = new Map();
  /** @type {Linker["use"]} */
  const use = (path) => {
    const exported = loaded.get(path) ?? /** @type {Sources[string]} */ (sources.get(path))(use);
    loaded.set(path, exported);
    return exported;
  };
  return {
    add: (more) => Object.entries(more).forEach(([path, source]) => sources.set(path, source)),
    has: (path) => sources.has(path),
    use,
  };
};
