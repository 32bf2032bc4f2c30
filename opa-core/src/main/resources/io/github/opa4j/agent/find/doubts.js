// A misspelt view, type or property matches nothing, which must not pass for absence.
import { Problem } from "../base/problem.js";
import { knownComponentNames, wasComponentSeen } from "../ui5/components.js";
import { hasProperty, i18nText, unknownMember } from "../ui5/data.js";
import { allComponents, allControls, loadedLibraries } from "../ui5/runtime.js";
import { endsWithName, isDom, isLoadedType, knownViewNames } from "../ui5/tree.js";
import { matchers } from "./matchers.js";

/**
 * @param {string} type
 * @returns {Problem | undefined}
 */
function unknownType(type) {
  if (type.includes(":") || customElements.get(type) || isLoadedType(type)) {
    return undefined;
  }
  const libraries = loadedLibraries();
  const declared = (/** @type {any} */ library) =>
    [library.controls, library.elements, library.interfaces].flat().filter(Boolean);
  const known = Object.values(libraries).flatMap(declared);
  // A class of a library or app that is not loaded yet cannot be told from a slip.
  const namespace = type.slice(0, Math.max(0, type.lastIndexOf(".")));
  const judged = !namespace || declared(libraries[namespace] ?? {}).length > 0;
  return judged && !known.includes(type)
    ? new Problem("unknownType", { name: type, known })
    : undefined;
}

/**
 * @param {import("./query.js").Query} query
 * @param {BoundScript} criterion
 * @param {Subject[]} candidates what the criteria before it left
 * @returns {Problem | undefined}
 */
function doubtAbout(query, { name, args }, candidates) {
  const narrowed = query.selector.criteria.some((each) => each.name === "type");
  const lacking = (
    /** @type {(subject: Subject) => unknown} */ has,
    /** @type {"property" | "aggregation"} */ what,
  ) => {
    if (!candidates.length || candidates.some(has)) {
      return undefined;
    }
    const problem = unknownMember(candidates[0], what, args[0]);
    return new Problem(problem.kind, problem.details, narrowed);
  };
  switch (name) {
    case "view": {
      const known = knownViewNames();
      const exists =
        known.some((each) => endsWithName(each, args[0])) ||
        allControls().some((each) => matchers.view(each, null, args[0]));
      return exists ? undefined : new Problem("unknownView", { name: args[0], known });
    }
    case "component":
      return wasComponentSeen(args[0])
        ? undefined
        : new Problem("unknownComponent", { name: args[0], known: knownComponentNames() });
    case "type": {
      const doubts = args[0].map(unknownType);
      return doubts.every(Boolean) ? doubts[0] : undefined;
    }
    case "property":
      return lacking((subject) => hasProperty(subject, args[0]), "property");
    case "aggregationSize":
    case "aggregationContent":
      return lacking(
        (subject) => isDom(subject) || subject.getMetadata().getAggregation(args[0]),
        "aggregation",
      );
    case "i18nProperty":
    case "i18nLabel": {
      const key = args.at(-2);
      const exists = [...allComponents(), ...allControls()].some(
        (each) => i18nText(each, key, []) !== undefined,
      );
      return exists ? undefined : new Problem("unknownKey", { name: key });
    }
    default:
      return undefined;
  }
}

/**
 * @param {import("./query.js").Query} query
 * @returns {Problem[]}
 */
export function doubtsAbout(query) {
  const { scope, criteria } = query.selector;
  const doubts = criteria.map((criterion, index) =>
    doubtAbout(query, criterion, query.stages[index]),
  );
  if (scope && !scope.containers().size) {
    // A view that routing has yet to load is a scope that rightly holds nothing.
    const isView = scope.selector.criteria.every(
      (each) => each.name === "view" || each.name === "component",
    );
    doubts.push(
      ...scope.doubts(),
      isView && !scope.selector.source ? undefined : new Problem("noScope"),
    );
  }
  return doubts.filter((doubt) => doubt !== undefined);
}
