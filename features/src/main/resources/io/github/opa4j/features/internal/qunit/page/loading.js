// Whether the page is still fetching what may register or start tests.
import { now } from "./native.js";

/** @type {WeakSet<EventTarget>} */
const settled = new WeakSet();
let lastLoad = now();

export function watchLoading() {
  for (const type of ["load", "error"]) {
    document.addEventListener(type, ({ target }) => target && settled.add(target), true);
  }
  new PerformanceObserver(() => (lastLoad = now())).observe({ type: "resource" });
}

export function isLoading() {
  return (
    document.readyState !== "complete" ||
    [...document.querySelectorAll("script[data-sap-ui-module]")].some((each) => !settled.has(each))
  );
}

/** @returns {number} the milliseconds since anything was loaded */
export function quietFor() {
  lastLoad = isLoading() ? now() : lastLoad;
  return now() - lastLoad;
}

export function httpStatus() {
  const [navigation] = /** @type {any[]} */ (performance.getEntriesByType("navigation"));
  return navigation?.responseStatus ?? 0;
}
