// Views and components that the app has asked for and did not get. UI5 often only logs that.
import { NativePromise, now, wrap } from "../base/native.js";
import { Problem } from "../base/problem.js";
import { isVisible } from "../screen/visibility.js";
import {
  allControls,
  isBooted,
  isRenderingPending,
  loadedModule,
  ownerComponentOf,
} from "../ui5/runtime.js";
import { domOf } from "../ui5/tree.js";
import { record } from "./journal.js";
import { noteLostModule } from "./lost-module.js";

const LONGEST_REASON = 500;
// Rendering that merely waits for its theme goes on well within this.
const LONGEST_RENDERING_PAUSE = 1000;
const MISSING_LIBRARY = /failed to load '[^']*\/library\.js'/;

/** @type {WeakSet<object>} */
const watched = new WeakSet();
/** The target that routing last failed to show, until it shows another. @type {{name: string, text: string} | undefined} */
let failedTarget;
/** @type {{container: Control, text: string} | undefined} */
let failedComponent;
/** An error that came while rendering was pending. @type {{text: string, stuckSince?: number} | undefined} */
let renderingError;
/** @type {Problem | undefined} */
let failedBoot;

/** @param {unknown} error */
function reasonOf(error) {
  return String(error).split("\n")[0].slice(0, LONGEST_REASON);
}

/** @returns {Problem | undefined} why nothing can be said of what the current route would show */
export function failedRouteView() {
  return failedTarget && new Problem("viewFailed", failedTarget, true);
}

/** @returns {Problem | undefined} why the app will never be there */
export function fatalComponentError() {
  return failedComponent && !showsMoreThan(failedComponent.container)
    ? new Problem("componentFailed", { text: failedComponent.text }, true)
    : undefined;
}

/**
 * A page may have other content, or show its own error.
 * @param {Control} container
 */
function showsMoreThan(container) {
  return allControls().some((control) => {
    const element = control.getDomRef();
    return element?.textContent.trim() && !element.contains(domOf(container)) && isVisible(control);
  });
}

/**
 * @param {Reason[]} reasons all that keeps the page from being idle
 * @returns {Problem | undefined} why UI5 waits for something that will never come
 */
export function fatalStandstill(reasons) {
  const only = reasons.length === 1 ? reasons[0].kind : undefined;
  const text = fatalRenderingError(only === "rendering");
  if (text) {
    return new Problem("renderingFailed", { text }, true);
  }
  return only === "boot" ? failedBoot : undefined;
}

/**
 * After an exception in the midst of rendering, UI5 never renders again.
 * @param {boolean} waitsForNothing whether rendering is pending, and no other work is
 * @returns {string | undefined} that exception
 */
function fatalRenderingError(waitsForNothing) {
  if (!renderingError || !isRenderingPending()) {
    renderingError = undefined;
    return undefined;
  }
  const since = waitsForNothing ? (renderingError.stuckSince ?? now()) : undefined;
  renderingError.stuckSince = since;
  return now() - (since ?? Infinity) > LONGEST_RENDERING_PAUSE ? renderingError.text : undefined;
}

/** @param {unknown} error one that was not caught */
export function noteUncaught(error) {
  noteLostModule(error);
  if (error instanceof Error && MISSING_LIBRARY.test(error.message) && !isBooted()) {
    failedBoot ??= new Problem("bootFailed", { text: reasonOf(error) }, true);
  } else if (isBooted() && isRenderingPending()) {
    renderingError ??= { text: reasonOf(error) };
  }
}

/**
 * @param {string} name
 * @param {() => any} load gives a view or component, or the promise of one
 */
function followTarget(name, load) {
  const earlier = failedTarget;
  const fail = (/** @type {unknown} */ error) => {
    failedTarget = { name, text: reasonOf(error) };
    noteLostModule(error);
    record("exception", { text: reasonOf(error), source: `the view ${name}` });
  };
  try {
    const target = load();
    NativePromise.resolve(target)
      .then((created) => created?.loaded?.())
      .then(() => {
        // One that was asked for together with the failed one does not take its place.
        failedTarget = failedTarget === earlier ? undefined : failedTarget;
      }, fail);
    return target;
  } catch (error) {
    fail(error);
    throw error;
  }
}

/**
 * @param {string} module
 * @param {string} method
 * @param {Parameters<typeof wrap>[2]} wrapper
 */
function wrapOnce(module, method, wrapper) {
  const prototype = loadedModule(module)?.prototype;
  if (prototype && !watched.has(prototype)) {
    watched.add(prototype);
    wrap(prototype, method, wrapper);
  }
}

function watchTargets() {
  wrapOnce(
    "sap/ui/core/routing/TargetCache",
    "_get",
    (get) =>
      function (...args) {
        const { name, viewName, usage } = args[0] ?? {};
        return followTarget(name ?? viewName ?? usage, () => get.apply(this, args));
      },
  );
}

/**
 * @param {Control} source
 * @param {string} name
 * @param {Record<string, any> | undefined} parameters
 */
export function noteMishap(source, name, parameters) {
  if (name === "beforeRouteMatched") {
    watchTargets();
  } else if (
    name === "componentFailed" &&
    !ownerComponentOf(source) &&
    !source.hasListeners(name)
  ) {
    failedComponent = { container: source, text: reasonOf(parameters?.reason) };
  }
}
