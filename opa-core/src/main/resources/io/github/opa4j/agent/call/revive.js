// Turns the data of a call from Java into things that run.
import { Problem } from "../base/problem.js";
import { matchers } from "../find/matchers.js";
import { Query } from "../find/query.js";
import { scripts } from "./scripts.js";

import * as toolbox from "../toolbox.js";

/**
 * @param {any} data a script as Java sends it
 * @param {Code} code
 * @returns {Function}
 */
function functionOf({ $script: name, matcher, module }, { functions, use }) {
  if (module) {
    const exported = use(module)[name];
    if (typeof exported !== "function") {
      throw new Problem("scriptError", { text: `${module} exports no function ${name}` }, true);
    }
    return exported;
  }
  return typeof name === "string" ? (matcher ? matchers : scripts)[name] : functions[name];
}

/**
 * Turns the markers in a call's data into patterns, bound scripts and queries.
 * @param {any} data
 * @param {Code} code
 * @returns {any}
 */
export function revive(data, code) {
  const inner = (/** @type {any} */ each) => revive(each, code);
  const fields = (/** @type {object} */ object) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, inner(value)]));
  if (data === null || typeof data !== "object" || Array.isArray(data)) {
    return Array.isArray(data) ? data.map(inner) : data;
  }
  if ("$pattern" in data) {
    return new RegExp(data.$pattern, data.flags);
  }
  if ("$selector" in data) {
    return new Query(/** @type {SelectorData} */ (fields(data.$selector)));
  }
  if ("$script" in data) {
    const run = functionOf(data, code);
    const args = inner(data.args);
    const bound = (/** @type {Subject} */ subject, /** @type {any[]} */ ...more) =>
      run(subject, toolbox, ...args, ...more);
    const builtIn = typeof data.$script === "string" && !data.module;
    return Object.defineProperties(bound, {
      name: { value: builtIn ? data.$script : "" },
      args: { value: args },
    });
  }
  return fields(data.$map);
}
