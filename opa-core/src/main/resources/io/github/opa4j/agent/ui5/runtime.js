// Everything that depends on UI5's version or on its private parts. Nothing here loads a module.
import { once } from "../base/memo.js";
import { page } from "../base/native.js";

export const HOUSEKEEPING_INTERVAL = 200;
// Timers that only show a row's highlight or a shortcut's hint, by their delay and who sets them.
/** @type {Record<number, RegExp>} */
const COSMETIC_TIMERS = {
  100: /^.*\bontouch(start|end)\b.*\/sap\/m\//,
  180: /^.*\bon(tap|sapenter)\b.*\/sap\/m\//,
  1000: /\bshowShortcutHint\b/,
};

/** @type {WeakSet<Function>} */
const housekeepers = new WeakSet();
/** The internal core, which alone lists the controls before UI5 1.67. @type {any} */
let innerCore;
/** Asking UI5's loader for them takes longer than finding a control. @type {Record<string, any>} */
const registries = {};
let coreIsReady = false;
let askedCore = false;

/**
 * @param {string} name
 * @returns {any} the module, if the app has loaded it
 */
export function loadedModule(name) {
  try {
    return page.sap?.ui?.require?.(name);
  } catch {
    return undefined;
  }
}

function legacyCore() {
  return page.sap?.ui?.getCore?.();
}

/** @returns {HTMLScriptElement | null} */
export function bootstrapScript() {
  return document.querySelector(
    "script#sap-ui-bootstrap[src], script[src*='sap-ui-core'], script[src*='sap-ui-custom']",
  );
}

export function usesUi5() {
  return Boolean(page.sap?.ui?.require || bootstrapScript());
}

export function isBooted() {
  if (!coreIsReady) {
    const core = loadedModule("sap/ui/core/Core");
    if (typeof core?.ready !== "function") {
      coreIsReady = Boolean(legacyCore()?.isInitialized?.());
    } else if (!askedCore) {
      askedCore = true;
      core.ready(() => (coreIsReady = true));
    }
  }
  return coreIsReady;
}

export function isRenderingPending() {
  const rendering = loadedModule("sap/ui/core/Rendering");
  return Boolean(rendering?.isPending ? rendering.isPending() : legacyCore()?.getUIDirty?.());
}

/**
 * @param {"Element" | "Component"} type
 * @returns {any}
 */
function registryOf(type) {
  return (registries[type] ??=
    loadedModule(`sap/ui/core/${type}Registry`) ?? loadedModule(`sap/ui/core/${type}`)?.registry);
}

function oldCore() {
  if (!innerCore && isBooted()) {
    const plugin = {
      startPlugin: (/** @type {any} */ core) => (innerCore = core),
      stopPlugin() {},
    };
    legacyCore()?.registerPlugin?.(plugin);
    legacyCore()?.unregisterPlugin?.(plugin);
  }
  return innerCore;
}

/** @returns {Control[]} */
export function allControls() {
  const registry = registryOf("Element");
  return registry ? registry.filter(() => true) : Object.values(oldCore()?.mElements ?? {});
}

/** @returns {Control[]} all controls, in one list for the whole look, which nobody may change */
export function controlsOfLook() {
  return once("controls", allControls);
}

/**
 * @param {string | null | undefined} id
 * @returns {Control | undefined}
 */
export function controlById(id) {
  const registry = registryOf("Element");
  return id ? (registry ? registry.get(id) : oldCore()?.mElements?.[id]) : undefined;
}

/** @returns {Control[]} */
export function allComponents() {
  const registry = registryOf("Component");
  return Object.values(registry?.all() ?? oldCore()?.mObjects?.component ?? {});
}

/**
 * @param {Control} object
 * @returns {Control | undefined}
 */
export function ownerComponentOf(object) {
  return loadedModule("sap/ui/core/Component")?.getOwnerComponentFor(object);
}

/** @returns {Record<string, any>} */
export function loadedLibraries() {
  return loadedModule("sap/ui/core/Lib")?.all?.() ?? legacyCore()?.getLoadedLibraries?.() ?? {};
}

/** @param {string} library */
export function libraryBundle(library) {
  const lib = loadedModule("sap/ui/core/Lib");
  return lib?.getResourceBundleFor
    ? lib.getResourceBundleFor(library)
    : legacyCore()?.getLibraryResourceBundle(library);
}

/**
 * @param {string} library
 * @returns {any} its bundle, unless asking for that would send a request
 */
export function loadedLibraryBundle(library) {
  const loaded = loadedModule("sap/ui/core/Lib")?._get?.(library)?._resourceBundles;
  return loaded ? Object.values(loaded)[0] : library === "sap.m" && libraryBundle(library);
}

/** @param {any} model */
export function bundleOf(model) {
  const bundle = model?.getResourceBundle?.();
  return bundle?.getText ? bundle : model?._oResourceBundle;
}

/** @returns {any[]} */
export function ui5Messages() {
  const manager =
    loadedModule("sap/ui/core/Messaging") ??
    (loadedModule("sap/ui/core/message/MessageManager") &&
      isBooted() &&
      legacyCore()?.getMessageManager());
  const messages = manager ? manager.getMessageModel().getData() : [];
  return Array.isArray(messages) ? messages : [];
}

/** @param {Control} control */
export function isInTransition(control) {
  const popup = control.oPopup ?? control._oPopup;
  return Boolean(control._bNavigating) || /^(OPENING|CLOSING)$/.test(popup?.getOpenState?.());
}

export function isBusyIndicatorRequested() {
  const indicator = loadedModule("sap/ui/core/BusyIndicator");
  return Boolean(indicator?.bOpenRequested || indicator?.oPopup?.isOpen());
}

/**
 * @param {Control} toolbar
 * @param {Control} item
 * @returns {Control | undefined} the overflow button, if the toolbar keeps the item behind it
 */
export function overflowButtonFor(toolbar, item) {
  if (!toolbar._getOverflowButton) {
    return undefined;
  }
  const moved =
    toolbar._aButtonsToMoveToPopover?.includes(item) ??
    toolbar.getAggregation("_popover")?.getAssociatedContent?.().includes(item.getId());
  return moved ? toolbar._getOverflowButton() : undefined;
}

/** @returns {string} the stack frames that have called into the agent, the nearest first */
function callers() {
  const frames = (new Error().stack ?? "").split("\n");
  return frames.filter((frame) => /:\d+/.test(frame) && !frame.includes("opa4j-agent")).join("\n");
}

/**
 * Tells UI5's own timers that change nothing a test can see.
 * @param {Function} callback
 * @param {number} delay
 */
export function isHousekeeping(callback, delay) {
  if (delay === HOUSEKEEPING_INTERVAL) {
    if (
      loadedModule("sap/ui/core/IntervalTrigger") &&
      !housekeepers.has(callback) &&
      /\baddListener\b/.test(callers())
    ) {
      housekeepers.add(callback);
    }
    return housekeepers.has(callback);
  }
  // The global busy indicator is awaited by its state. Hiding it leaves its timer running.
  const showsBusyIndicator =
    callback.name === "bound " && loadedModule("sap/ui/core/BusyIndicator")?.bOpenRequested;
  return showsBusyIndicator
    ? /\.show\b.*\/sap(-ui-|\/ui\/core\/)/.test(callers())
    : Boolean(COSMETIC_TIMERS[delay]?.test(callers()));
}

/** @param {Task} timer may be the one with which UI5 notices that the user has left */
export function isActivityDetection({ delay, source }) {
  return delay === 10_000 && /document\.hidden ?!== ?true/.test(source ?? "");
}
