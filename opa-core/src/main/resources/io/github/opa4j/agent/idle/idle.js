import { elementsOnPage, isFrame } from "../base/flat.js";
import { now, page } from "../base/native.js";
import { Problem } from "../base/problem.js";
import { isVisible } from "../screen/visibility.js";
import {
  bootstrapScript,
  isBooted,
  isBusyIndicatorRequested,
  isInTransition,
  isRenderingPending,
  usesUi5,
} from "../ui5/runtime.js";
import { closestControl, staticArea } from "../ui5/tree.js";
import { openTasks } from "./activity.js";
import { heldAmong } from "./held.js";
import { failedLoads } from "./loads.js";

const LONGEST_AWAITED_ANIMATION = 2000;
const MOVING_PROPERTY =
  /transform|translate|rotate|scale|opacity|visibility|width|height|left|right|top|bottom|margin|padding|flex/;
const COSMETIC_ANIMATION = ".sapMMessageToast, .sapUiLocalBusyIndicator, .sapMBusyIndicator";

/**
 * @param {Task} task
 * @param {RegExp[]} ignored
 */
export function isIgnored(task, ignored) {
  const matches = (/** @type {string} */ url) =>
    ignored.some((rule) => rule.test(url) || rule.test(decoded(url)));
  if (!task.url || !ignored.length) {
    return false;
  }
  return (
    matches(task.url) ||
    Boolean(task.parts?.length && task.parts.every((part) => matches(part.url)))
  );
}

/** @param {string} url */
export function decoded(url) {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

/** @param {Animation} animation */
function isAwaitedAnimation(animation) {
  const effect = /** @type {KeyframeEffect | null} */ (animation.effect);
  const end = Number(effect?.getComputedTiming().endTime);
  const property = /** @type {CSSTransition} */ (animation).transitionProperty;
  return (
    animation.playState === "running" &&
    animation.timeline === document.timeline &&
    end <= LONGEST_AWAITED_ANIMATION &&
    (!property || (MOVING_PROPERTY.test(property) && !property.includes("color"))) &&
    !effect?.pseudoElement &&
    !effect?.target?.closest(COSMETIC_ANIMATION)
  );
}

/** @returns {Reason[]} */
function bootReasons() {
  const bootstrap = bootstrapScript();
  if (bootstrap && failedLoads.has(bootstrap) && !page.sap?.ui) {
    throw new Problem("bootstrapFailed", { url: bootstrap.src }, true);
  }
  if (document.readyState === "loading" || (!usesUi5() && document.readyState !== "complete")) {
    return [{ kind: "loading" }];
  }
  return usesUi5() && !isBooted() ? [{ kind: "boot" }] : [];
}

/** @returns {Reason[]} */
function motionReasons() {
  const movers = [...document.getElementsByClassName("sapMNav"), ...(staticArea()?.children ?? [])];
  const moving = movers.map(closestControl).find((control) => control && isInTransition(control));
  if (moving) {
    return [{ kind: "transition", id: moving.getId() }];
  }
  if (document.hidden) {
    return [];
  }
  /** @type {Array<Element | null | undefined>} */
  const animated = [
    ...(page.jQuery?.timers ?? []).map((/** @type {any} */ timer) => timer.elem),
    ...document
      .getAnimations()
      .filter(isAwaitedAnimation)
      .map((each) => /** @type {KeyframeEffect} */ (each.effect).target),
  ];
  const element = animated.find(
    (each) => each instanceof Element && !each.closest(COSMETIC_ANIMATION),
  );
  return element ? [{ kind: "animation", id: element.id || closestControl(element)?.getId() }] : [];
}

/**
 * What keeps the page from being idle, and whether the test holds a request.
 * @param {RegExp[]} ignored rules for requests that do not count
 * @param {number} stepStart
 * @returns {{reasons: Reason[], holding: boolean}}
 */
export function unfinishedWork(ignored, stepStart) {
  for (const task of openTasks) {
    if (task.over?.()) {
      openTasks.delete(task);
    }
  }
  const awaited = [...openTasks].filter(
    (task) =>
      !task.background && !isIgnored(task, ignored) && !(task.kind === "frame" && document.hidden),
  );
  const held = heldAmong(
    awaited.filter((task) => task.kind === "request"),
    stepStart,
  );
  const reasons = bootReasons();
  for (const { kind, since, method, url, parts, delay, source } of awaited.filter(
    (task) => !held.has(task),
  )) {
    reasons.push({ kind, age: Math.round(now() - since), method, url, parts, delay, source });
  }
  if (!reasons.length && usesUi5() && isRenderingPending()) {
    reasons.push({ kind: "rendering" });
  }
  return { reasons: reasons.length ? reasons : motionReasons(), holding: held.size > 0 };
}

/** @returns {Element | undefined} a busy dialog or global busy indicator that blocks the page */
export function busyOverlay() {
  const dialog = ["sapMBusyDialog", "sapMBusyDialog-Light"]
    .flatMap((name) => [...document.getElementsByClassName(name)])
    .find((each) => each.getClientRects().length);
  return (
    dialog ??
    (isBusyIndicatorRequested()
      ? (document.getElementById("sapUiBusyIndicator") ?? document.head)
      : undefined)
  );
}

/**
 * @param {RegExp[]} ignored
 * @returns {Reason[]} what keeps the visible frames of this origin from being idle
 */
export function unfinishedWorkInFrames(ignored) {
  return elementsOnPage()
    .filter((each) => isFrame(each) && isVisible(each))
    .flatMap((/** @type {any} */ frame) => {
      const agent = frame.contentDocument?.defaultView?.__opa4j;
      try {
        return agent?.unfinishedWork(ignored, 0).reasons ?? [];
      } catch {
        // A frame whose app cannot start will not change any more.
        return [];
      }
    });
}
