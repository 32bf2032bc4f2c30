/**
 * Finds out which libraries the page has asked for in vain. It asks the page's own server, so it
 * holds for any. It knows no page agent, since a QUnit page has none.
 * @param {string} errors the texts of the page's errors and failed requests
 * @returns {Promise<string>} JSON with the `libraries`, and the backend's `excuse` if it has one
 */
async (errors) => {
  const MOST_FILES = 12;
  const PATIENCE = 3000;
  const OF_CORE =
    /^sap\/(base|ui\/(base|core|debug|dom|events|model|performance|qunit|security|test|thirdparty|util))\//;
  const OF_SAP =
    /^sap\/(suite\/ui\/generic\/|suite\/ui\/|ui\/generic\/|ui\/webc\/|ui\/|fe\/|ca\/)?\w+(?=\/)/;

  /** @type {(frame: any) => any[]} */
  const withUi5 = (frame) => {
    try {
      const own = frame.sap?.ui?.require?.toUrl ? [frame] : [];
      return [...Array.from(frame, withUi5).flat(), ...own];
    } catch {
      return []; // A frame of another origin.
    }
  };
  const pages = withUi5(window);
  /** @type {(page: any, name: string) => string} */
  const urlIn = (page, name) =>
    new URL(page.sap.ui.require.toUrl(name), page.document.baseURI).href;
  /** @type {(name: string) => string[]} */
  const urlsOf = (name) => [...new Set(pages.map((page) => urlIn(page, name)))];

  /** @type {(url: string) => Promise<Response | undefined>} */
  const get = (url) =>
    fetch(`${url}${url.includes("?") ? "&" : "?"}opa4j-probe`, {
      signal: AbortSignal.timeout(PATIENCE),
    }).catch(() => undefined);

  /** A server that fails, or cannot be asked, proves nothing. @param {string[]} files */
  const areAbsent = async (files) =>
    (await Promise.all(files.flatMap(urlsOf).map(get))).every(
      (answer) =>
        answer?.status === 404 ||
        (answer?.ok && answer.headers.get("Content-Type")?.startsWith("text/html")),
    );

  /** @param {string} folder */
  const isMissing = async (folder) =>
    !pages.some((page) => page.sap.ui.require(`${folder}/library`)) &&
    areAbsent([`${folder}/library.js`]);

  /** @returns {Promise<{folder: string, needed: boolean}[]>} what bootstraps and manifests list */
  async function declared() {
    const booted = pages
      .flatMap((page) => String(page["sap-ui-config"]?.libs ?? "") + "," + libsAttribute(page))
      .flatMap((names) => names.split(","))
      .map((name) => ({ name: name.trim(), needed: true }));
    const manifests = pages
      .flatMap((page) => page.performance.getEntriesByType("resource"))
      .map(({ name }) => name)
      .filter((url) => /\/manifest\.json(\?|$)/.test(url) && !url.includes("opa4j-probe"));
    const listed = await Promise.all([...new Set(manifests)].slice(0, MOST_FILES).map(listedIn));
    return [...booted, ...listed.flat()]
      .filter(({ name }) => /^\w[\w.-]*$/.test(name))
      .map(({ name, needed }) => ({ folder: name.replaceAll(".", "/"), needed }));
  }

  /** @param {any} page */
  function libsAttribute(page) {
    return page.document.querySelector("[data-sap-ui-libs]")?.dataset.sapUiLibs ?? "";
  }

  /** @param {string} url */
  async function listedIn(url) {
    const ui5 = (await (await get(url))?.json().catch(() => undefined))?.["sap.ui5"];
    // A start that has failed early has not yet told UI5 of the manifest's own places.
    const roots = Object.keys(ui5?.resourceRoots ?? {});
    return Object.entries(ui5?.dependencies?.libs ?? {}).map(([name, library]) => ({
      name,
      needed: !library?.lazy && !roots.some((root) => name.startsWith(root)),
    }));
  }

  /**
   * @param {string} module
   * @param {string[]} known the folders of libraries
   * @returns {Promise<string | undefined>} the folder of the library that it would be in
   */
  async function libraryOf(module, known) {
    const folders = [...module.matchAll(/\//g)].map(({ index }) => module.slice(0, index));
    const named = module.endsWith("/library.js")
      ? folders.at(-1)
      : folders.findLast((folder) => known.includes(folder));
    // What has a place of its own is a part of the app.
    const amongUi5 = pages.every(
      (page) => urlIn(page, module) === urlIn(page, "x").slice(0, -1) + module,
    );
    if (named || !amongUi5 || OF_CORE.test(module)) {
      return named;
    }
    const owners = folders.flatMap((each) => [`${each}/library.js`, `${each}/Component.js`]);
    return (await areAbsent(owners)) ? (OF_SAP.exec(module)?.[0] ?? folders.at(-1)) : undefined;
  }

  /** @param {string[]} files */
  async function excuseFor(files) {
    const answers = await Promise.all(files.flatMap(urlsOf).map(get));
    return answers.find((answer) => answer?.headers.has("Opa4j-Ui5"))?.text();
  }

  const FAILED =
    /(?:failed to load (?:'|JavaScript resource: )|resources\/(?:~[^/]*~\w?\/|sap-ui-cachebuster\/)?)(\w[\w./-]*\.(?:js|css|json|properties))\b(?![:.]\d)/g;
  // Many apps use the launchpad as a global, and so never ask for a file of it.
  const NO_LAUNCHPAD = /of undefined \(reading 'Container'\)|sap\.ushell is undefined/;
  const implied =
    NO_LAUNCHPAD.test(errors) && !pages.some((page) => page.sap.ushell)
      ? ["sap/ushell/library.js"]
      : [];
  const files = [...new Set([...implied, ...[...errors.matchAll(FAILED)].map((found) => found[1])])]
    .filter((file) => pages.length && !file.includes(".."))
    .slice(0, MOST_FILES);
  const excuse = await excuseFor(files);
  const modules = excuse ? [] : files.filter((file) => /(?<!-preload)\.js$/.test(file));
  const listed = modules.length ? await declared() : [];
  const known = listed.map(({ folder }) => folder);

  /** @param {Array<string | undefined>} folders */
  const missingAmong = async (folders) =>
    (
      await Promise.all(
        [...new Set(folders)].map(async (each) => (each && (await isMissing(each)) ? [each] : [])),
      )
    ).flat();
  const asked = await missingAmong(
    await Promise.all(modules.map((each) => libraryOf(each, known))),
  );
  // UI5 gives up at the first, and a team should learn of all in one go.
  const needed = listed.filter((each) => each.needed).map(({ folder }) => folder);
  const all = asked.length ? [...asked, ...(await missingAmong(needed))] : [];
  const libraries = [...new Set(all)].map((folder) => folder.replaceAll("/", ".")).sort();
  return JSON.stringify({ libraries, excuse });
};
