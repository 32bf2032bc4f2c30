// The address says what is shown: #overview, #coverage, #<scenario> or #<scenario>/<step>.<action>.

/** @returns {{page: string, path: number[]}} where the path counts from 0 */
export function currentRoute() {
  const [page, step = ""] = location.hash.slice(1).split("/");
  return {
    page,
    path: step
      .split(".")
      .map((number) => Number(number) - 1)
      .filter((n) => n >= 0),
  };
}

/**
 * @param {string} page
 * @param {number[]} [path]
 */
export function linkTo(page, path = []) {
  return `#${page}${path.length ? `/${path.map((position) => position + 1).join(".")}` : ""}`;
}
