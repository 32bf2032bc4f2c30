// The browser's back and forward buttons do nothing, silently, at the end of the history.
import { page } from "../base/native.js";
import { Problem } from "../base/problem.js";

/** @typedef {{key?: string, length: number}} Place */

/** @returns {Place} where the history of this origin begins, and how long all of it is */
export function historyStart() {
  return { key: page.navigation?.entries()[0]?.key, length: history.length };
}

/** @param {Place | null} opened what that was when the test opened the app, after a blank page */
function isAtStart(opened) {
  const { navigation } = page;
  if (navigation && !window.length) {
    const knowsAll = navigation.entries().length >= history.length;
    return !navigation.canGoBack && (knowsAll || navigation.currentEntry?.key === opened?.key);
  }
  // Frames add to the history unseen.
  return history.length === 1 || (history.length === opened?.length && !navigation?.canGoBack);
}

/**
 * @param {number} steps
 * @param {Place | null} opened
 */
export function requireHistory(steps, opened) {
  const { navigation } = page;
  const atEnd =
    navigation?.canGoForward === false && navigation.entries().length >= history.length - 1;
  if (steps > 0 ? atEnd : isAtStart(opened)) {
    throw new Problem("noHistory", { direction: steps > 0 ? "forward" : "back" }, true);
  }
}
