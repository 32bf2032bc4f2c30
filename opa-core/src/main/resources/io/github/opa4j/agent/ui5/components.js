import { Problem } from "../base/problem.js";
import { eventsOf } from "./events.js";
import { allComponents, ownerComponentOf } from "./runtime.js";
import { endsWithName, endsWithStableId } from "./tree.js";

/** Kept so that a destroyed component can be told from a misspelt one. @type {Map<string, Names>} */
const seenComponents = new Map();

/** @typedef {{names: string[], ids: string[]}} Names */

/**
 * @param {Control} component
 * @returns {Names}
 */
function namesOf(component) {
  return {
    names: [
      component
        .getMetadata()
        .getName()
        .replace(/\.Component$/, ""),
      component.getManifestEntry?.("/sap.app/id"),
    ].filter(Boolean),
    ids: [component.getId(), component.oContainer?.getId()].filter(Boolean),
  };
}

/**
 * @param {Names} names
 * @param {string} wanted
 */
function isAmongNames({ names, ids }, wanted) {
  return (
    names.some((name) => endsWithName(name, wanted)) ||
    ids.some((id) => endsWithStableId(id, wanted))
  );
}

/**
 * @param {Control} component
 * @param {string} wanted its name, its ID, or its container's ID
 */
export function isComponentNamed(component, wanted) {
  return isAmongNames(namesOf(component), wanted);
}

export function noteComponents() {
  for (const component of allComponents()) {
    if (component.oContainer || !seenComponents.has(component.getId())) {
      seenComponents.set(component.getId(), namesOf(component));
    }
  }
}

/** @param {string} wanted */
export function wasComponentSeen(wanted) {
  return [...seenComponents.values()].some((names) => isAmongNames(names, wanted));
}

export function knownComponentNames() {
  return [
    ...new Set(
      [...seenComponents.values()].flatMap(({ names, ids }) => [
        ...names,
        ...ids.map((id) => id.split(/-{2,}/).pop() ?? id),
      ]),
    ),
  ].filter((name) => !name.startsWith("__"));
}

/**
 * @param {string | null} wanted null for the app's own
 * @returns {Control[]}
 */
export function componentsNamed(wanted) {
  const all = allComponents();
  if (wanted !== null) {
    return all.filter((component) => isComponentNamed(component, wanted));
  }
  const roots = all.filter((component) => !ownerComponentOf(component));
  // In a launchpad, the shell's plug-ins are components too.
  const apps = roots.filter(
    (component) =>
      component.getManifestEntry?.("/sap.app/type") === "application" || component.getRouter?.(),
  );
  return roots.length > 1 && apps.length ? apps : roots;
}

/**
 * @param {string | null} wanted
 * @returns {Control}
 */
export function singleComponent(wanted) {
  const found = componentsNamed(wanted);
  if (found.length > 1) {
    throw new Problem("ambiguousComponent", { ids: found.map((component) => component.getId()) });
  }
  if (!found.length) {
    throw new Problem("unknownComponent", { name: wanted, known: knownComponentNames() });
  }
  return found[0];
}

/**
 * @param {string | null} component
 * @param {string} [route] one that the router must have
 */
function routerOf(component, route) {
  const router = singleComponent(component).getRouter?.();
  if (!router) {
    throw new Problem("noRouter", {}, true);
  }
  if (route !== undefined && !router.getRoute(route)) {
    throw new Problem(
      "unknownRoute",
      { name: route, known: Object.keys(router._oRoutes ?? {}) },
      true,
    );
  }
  return router;
}

/**
 * What the router has made of the current hash.
 * @param {string | null} component
 * @param {string} [route] the one that is expected
 */
export function routingState(component, route) {
  const router = routerOf(component, route);
  const hash = router.oHashChanger?.getHash();
  const events = eventsOf(router);
  const outcomes = events.filter((event) => event.name !== "titleChanged");
  const current = outcomes.slice(outcomes.findLastIndex((event) => event.hash !== hash) + 1);
  const matched = current.filter((event) => event.name === "routeMatched");
  return {
    hash,
    routes: matched.map(({ parameters }) => ({
      name: parameters.name,
      arguments: parameters.arguments,
    })),
    bypassed: current.some((event) => event.name === "bypassed"),
    title: events.findLast((event) => event.name === "titleChanged")?.parameters.title,
  };
}

/**
 * @param {string | null} component
 * @param {string} route
 * @param {Record<string, any>} args
 */
export function navigateTo(component, route, args) {
  const router = routerOf(component, route);
  // Versions before 1.75 want the query's name without its question mark, and all take it so.
  const bare = Object.fromEntries(
    Object.entries(args).map(([name, value]) => [name.replace(/^\?/, ""), value]),
  );
  try {
    router.navTo(route, bare);
  } catch (error) {
    throw new Problem("said", { text: String(error) }, true);
  }
}
