// Records the events that controls and routers fire.
import { wrap } from "../base/native.js";
import { plain } from "./data.js";
import { loadedModule } from "./runtime.js";
import { isA } from "./tree.js";

const MOST_EVENTS_PER_SOURCE = 50;
const ROUTER_EVENTS = ["routeMatched", "bypassed", "titleChanged"];

/** @type {WeakMap<object, FiredEvent[]>} */
const firedEvents = new WeakMap();
/** @type {WeakMap<object, Set<string>>} */
const everMatched = new WeakMap();
/** @type {Set<(source: Control, name: string, parameters?: Record<string, any>) => void>} */
export const eventListeners = new Set();
let eventCount = Date.now() * 1000;
let watchingEvents = false;

/**
 * @param {Control} source
 * @param {string} name
 * @param {Record<string, any> | undefined} parameters
 */
function recordEvent(source, name, parameters) {
  const fromRouter = ROUTER_EVENTS.includes(name) && isA(source, "sap.ui.core.routing.Router");
  eventListeners.forEach((listener) => listener(source, name, parameters));
  if (
    fromRouter ||
    (name !== "modelContextChange" && source.getDomRef && source.getMetadata().hasEvent?.(name))
  ) {
    const events = firedEvents.get(source) ?? [];
    firedEvents.set(source, events);
    const hash = fromRouter ? source.oHashChanger?.getHash() : undefined;
    events.push({ number: ++eventCount, name, parameters: { ...parameters }, hash });
    if (fromRouter && name === "routeMatched") {
      everMatched.set(source, (everMatched.get(source) ?? new Set()).add(parameters?.name));
    }
    events.splice(0, events.length - MOST_EVENTS_PER_SOURCE);
  }
}

/** Starts recording as soon as UI5 has loaded the class that fires all events. */
export function watchEvents() {
  const provider = watchingEvents ? undefined : loadedModule("sap/ui/base/EventProvider");
  if (provider) {
    watchingEvents = true;
    wrap(
      provider.prototype,
      "fireEvent",
      (fire) =>
        function (...args) {
          recordEvent(this, args[0], args[1]);
          return fire.apply(this, args);
        },
    );
  }
}

/**
 * @param {Control} source
 * @returns {FiredEvent[]} oldest first
 */
export function eventsOf(source) {
  return firedEvents.get(source) ?? [];
}

/**
 * @param {Control} router
 * @returns {string[]} all routes that it has matched in this document
 */
export function matchedRoutes(router) {
  return [...(everMatched.get(router) ?? [])];
}

/** @param {FiredEvent} event */
export function plainEvent({ number, name, parameters }) {
  return { number, name, parameters: plain(parameters) };
}
