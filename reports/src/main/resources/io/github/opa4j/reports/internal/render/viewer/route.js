// The address says what is shown: #/overview, #/coverage, #/<scenario> or #/<scenario>/<step>.<action>.
// A query after that holds the search, the filters and the chosen tab.

let shownPage = "";

/** @param {string} hash */
function parsed(hash) {
  const [place, ...query] = hash.replace(/^#\/?/, "").split("?");
  const [page, step = ""] = place.split("/");
  const path = step
    .split(".")
    .map((number) => Number(number) - 1)
    .filter((n) => n >= 0);
  return { page, path, choices: new URLSearchParams(query.join("?")) };
}

/**
 * @param {string} page
 * @param {number[]} path
 * @param {URLSearchParams} choices
 */
function hashOf(page, path, choices) {
  const step = path.length ? `/${path.map((position) => position + 1).join(".")}` : "";
  return `#/${page}${step}${choices.size ? `?${choices}` : ""}`;
}

/** @returns {{page: string, path: number[], choices: URLSearchParams}} where the path counts from 0 */
export function currentRoute() {
  return parsed(location.hash);
}

/**
 * @param {string} page
 * @param {number[]} [path]
 * @returns {string} a link that gets the reader's choices once it is in the document
 */
export function linkTo(page, path = []) {
  return hashOf(page, path, new URLSearchParams());
}

/**
 * Makes every link keep the filters, and those within the shown page the tab too.
 * @param {string} [shown]
 */
export function relink(shown = shownPage) {
  shownPage = shown;
  const { choices } = currentRoute();
  const filters = new URLSearchParams([...choices].filter(([name]) => name !== "tab"));
  for (const link of document.querySelectorAll("a[href^='#/']")) {
    const old = link.getAttribute("href") ?? "";
    const { page, path } = parsed(old);
    const href = hashOf(page, path, page === shown ? choices : filters);
    if (href !== old) {
      link.setAttribute("href", href);
    }
  }
}

/**
 * Puts choices into the address, without a new entry in the browser's history.
 * @param {Record<string, string>} changes an empty one is taken out
 */
export function remember(changes) {
  const { page, path, choices } = currentRoute();
  for (const [name, value] of Object.entries(changes)) {
    if (value) {
      choices.set(name, value);
    } else {
      choices.delete(name);
    }
  }
  history.replaceState(null, "", hashOf(page, path, choices));
  relink();
}
