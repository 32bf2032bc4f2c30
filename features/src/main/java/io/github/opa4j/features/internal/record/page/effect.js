// Tells whether a gesture on something that did not seem to react has done anything.
import { isDom, unfinishedWork } from "./model.js";

const STATES = ["aria-expanded", "aria-selected", "aria-checked", "aria-pressed", "hidden", "open"];
const UNSEEN = ".sapUiInvisibleText, [class*=sapUiInvisibleMessage], .sapUiPseudoInvisibleText";

/** @param {MutationRecord} change */
function isSeen({ target, addedNodes, removedNodes, type }) {
  const holder = target instanceof Element ? target : target.parentElement;
  const isUnseen = (/** @type {Node} */ node) => node instanceof Element && node.matches(UNSEEN);
  const nodes = [...addedNodes, ...removedNodes].filter(isDom);
  return !holder?.closest(UNSEEN) && (type !== "childList" || !nodes.every(isUnseen));
}

/** @returns {{happened(): boolean, stop(): void}} a watch from now on */
export function watchForEffect() {
  const address = location.href;
  const since = performance.now();
  let seen = false;
  let watching = true;
  const observer = new MutationObserver((changes) => (seen ||= changes.some(isSeen)));
  observer.observe(document.body, {
    childList: true,
    characterData: true,
    subtree: true,
    attributeFilter: STATES,
  });
  const happened = () =>
    (seen ||=
      watching &&
      (observer.takeRecords().some(isSeen) ||
        location.href !== address ||
        unfinishedWork([], 0).reasons.some(
          ({ kind, age }) => kind === "request" && Number(age) <= performance.now() - since,
        )));
  return {
    happened,
    stop() {
      happened();
      watching = false;
      observer.disconnect();
    },
  };
}

/**
 * What is open may close as it loses the focus.
 * @param {Element} element that which takes the focus
 * @returns {() => boolean} whether something has
 */
export function watchForCollapse(element) {
  const open = [...document.querySelectorAll("[aria-expanded=true]:focus-within")].filter(
    (each) => !each.contains(element) && !each.matches("[role=combobox]"),
  );
  return () => open.some((each) => !each.isConnected || each.matches("[aria-expanded=false]"));
}
