import { Problem } from "../base/problem.js";
import { allComponents, loadedLibraries, loadedModule } from "../ui5/runtime.js";

/**
 * @param {any} data a manifest
 * @returns {string[]}
 */
function declaredIn(data) {
  return data && typeof data === "object"
    ? [...Object.keys(data.terminologies ?? {}), ...Object.values(data).flatMap(declaredIn)]
    : [];
}

/**
 * UI5 passes over a terminology that no bundle has. This throws instead.
 * @param {string[]} names
 */
export function requireTerminologies(names) {
  // The app may be in a frame, or behind a log-in.
  if (!allComponents().length || window.length) {
    return;
  }
  const library = loadedModule("sap/ui/core/Lib");
  const known = [
    ...allComponents().map((component) => component.getManifest()),
    ...Object.keys(loadedLibraries()).map((name) => library?._get?.(name)?.oManifest),
  ].flatMap(declaredIn);
  // A bundle that is made in code shows only in the files that it has loaded.
  const files = performance
    .getEntriesByType("resource")
    .map((entry) => entry.name.toLowerCase())
    .filter((url) => url.includes(".properties"))
    .map((url) => url.replace(location.origin, "").split(/[^\w-]/));
  const lacking = names.find(
    (name) => !known.includes(name) && (known.length || !files.flat().includes(name.toLowerCase())),
  );
  if (lacking !== undefined) {
    throw new Problem("unknownTerminology", { name: lacking, known }, true);
  }
}
