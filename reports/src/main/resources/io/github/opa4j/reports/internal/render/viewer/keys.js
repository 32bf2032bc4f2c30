// The keyboard. A list is one stop for Tab, and arrows move within it.

const ENTRIES = "li:not([hidden]) > a.entry";
const STEPS = "a.step";
const FRAMES = "a.frame";

/** @param {string} css */
function all(css) {
  return /** @type {HTMLElement[]} */ ([...document.querySelectorAll(css)]);
}

/** @param {HTMLElement[]} links */
function currentOf(links) {
  return links.find((link) => link.hasAttribute("aria-current"));
}

/** Leaves one link of each list to Tab, and gives a stop to each text that must be scrolled. */
export function placeTabStops() {
  for (const links of [ENTRIES, `.journey ${STEPS}`, FRAMES].map(all)) {
    const stop = currentOf(links) ?? links[0];
    links.forEach((link) => (link.tabIndex = link === stop ? 0 : -1));
  }
  // Firefox stops at whatever scrolls, even if it has a stop inside.
  all(".groups, .journey, .film").forEach((list) => (list.tabIndex = -1));
  for (const text of all("main .table").filter((each) => each.scrollWidth > each.clientWidth)) {
    text.tabIndex = 0;
  }
}

export function focusEvidence() {
  all("[role=tab][aria-selected=true], main").at(-1)?.focus();
}

/**
 * @param {string} css
 * @param {HTMLElement} focused
 * @param {number} by
 */
function move(css, focused, by) {
  const links = all(css);
  const from = links.indexOf(links.includes(focused) ? focused : (currentOf(links) ?? focused));
  const next = links[Math.max(0, Math.min(from + by, links.length - 1))];
  next?.focus({ preventScroll: css === FRAMES });
  next?.click();
}

/**
 * @param {string} key
 * @param {HTMLElement} target
 * @returns {(() => void) | undefined}
 */
function commandFor(key, target) {
  const ends = { Home: -Infinity, End: Infinity };
  const list = [ENTRIES, STEPS].find((css) => target.matches(css));
  const inFilm = target.matches(FRAMES);
  const besideFilm = all(FRAMES).length > 0 && (list || target.matches("body, main"));
  /** @type {Array<[string | false | undefined, Record<string, number>]>} */
  const moves = [
    [ENTRIES, { j: 1, k: -1 }],
    [list, { ArrowDown: 1, ArrowUp: -1, ...ends }],
    [inFilm && FRAMES, ends],
    [(inFilm || besideFilm) && FRAMES, { ArrowRight: 1, ArrowLeft: -1 }],
  ];
  const [css, steps] = moves.find(([each, keys]) => each && key in keys) ?? [];
  if (css && steps) {
    return () => move(css, target, steps[key]);
  }
  return { "/": () => document.getElementById("search")?.focus(), e: focusEvidence }[key];
}

/** @param {KeyboardEvent} event */
export function shortcut(event) {
  const { target } = event;
  const taken = event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented;
  if (taken || !(target instanceof HTMLElement) || target.closest("input, select, dialog")) {
    return;
  }
  const command = commandFor(event.key, target);
  if (command) {
    event.preventDefault();
    command();
  }
}
