// What stays in view when a page is drawn anew.

/** The lists of a scenario that scroll by themselves. */
const LISTS = [".film", ".journey"];

/**
 * Keeps the focus while the content is replaced.
 * @param {HTMLElement} main
 * @param {boolean} samePage whether to keep how far it is scrolled too
 * @param {() => void} replace
 */
export function keepingPlace(main, samePage, replace) {
  const focused = main.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const buttons = () => [...main.querySelectorAll("button")];
  const position = samePage ? buttons().findIndex((each) => each === document.activeElement) : -1;
  const scrollers = () => [main, ...LISTS.map((css) => main.querySelector(css))];
  const places = scrollers().map((each) =>
    samePage && each ? { left: each.scrollLeft, top: each.scrollTop } : { left: 0, top: 0 },
  );
  replace();
  scrollers().forEach((each, index) => each?.scrollTo(places[index]));
  if (focused !== undefined) {
    (document.getElementById(focused) ?? buttons()[position] ?? main).focus({
      preventScroll: true,
    });
  }
}

/**
 * Scrolls the lists, and nothing around them, until their current links show.
 * @param {Element} around
 */
export function showCurrent(around) {
  for (const list of around.querySelectorAll(LISTS.join())) {
    const link = list.querySelector("[aria-current]")?.getBoundingClientRect();
    const box = list.getBoundingClientRect();
    if (link) {
      const across = link.left < box.left || link.right > box.right;
      const down = link.top < box.top || link.bottom > box.bottom;
      list.scrollBy(
        across ? (link.left + link.right - box.left - box.right) / 2 : 0,
        down ? (link.top + link.bottom - box.top - box.bottom) / 2 : 0,
      );
    }
  }
}
