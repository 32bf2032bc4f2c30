// Runs axe-core, and names the control behind each offending node.
import { flatContains } from "../base/flat.js";
import { page } from "../base/native.js";
import { Problem } from "../base/problem.js";
import { closestControl, domOf, stableIdOf, viewNameOf, viewsOf } from "../ui5/tree.js";

/** @typedef {{rule: string, text: string, where?: import("../find/query.js").Query}} Accepted */
/** @typedef {{element: Element, html: string, failureSummary?: string}} Offender */

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

export function hasAxe() {
  return Boolean(page.axe?.run);
}

/** @param {Offender} offender */
function nameOf({ element, html }) {
  const control = closestControl(element);
  if (!control) {
    return html.slice(0, 120);
  }
  const [view] = viewsOf(control).map(viewNameOf);
  const part = control.getDomRef() === element ? "" : `the <${element.localName}> of `;
  const id = stableIdOf(control) ?? control.getId();
  return `${part}${control.getMetadata().getName()} "${id}"${view ? ` in the view ${view}` : ""}`;
}

/** @param {Offender[]} offenders */
function culpritsOf(offenders) {
  const advice = new Map(offenders.map((each) => [nameOf(each), each.failureSummary ?? ""]));
  return [...advice].map(([name, fix]) => ({ name, fix }));
}

/** @param {import("../find/query.js").Query} query whose scope may be on another page */
function placesOf(query) {
  try {
    return query.readFor({}).matches().map(domOf);
  } catch (error) {
    if (error instanceof Problem && !error.hopeless) {
      return [];
    }
    throw error;
  }
}

/**
 * @param {Subject} area
 * @param {Toolbox} _
 * @param {Accepted[]} accepted
 */
export async function audit(area, _, accepted) {
  const known = page.axe.getRules().map((/** @type {any} */ rule) => rule.ruleId);
  const unknown = accepted.find(({ rule }) => !known.includes(rule));
  if (unknown) {
    throw new Problem("noAxeRule", { name: unknown.rule, items: known }, true);
  }
  const excuses = accepted.map(({ rule, text, where }) => ({
    rule,
    text,
    places: where && placesOf(where),
    used: 0,
  }));
  const unchecked = excuses.filter(({ places }) => !places);
  const { violations, passes } = await page.axe.run(
    area === document ? document.documentElement : domOf(area),
    {
      runOnly: { type: "tag", values: TAGS },
      rules: Object.fromEntries(unchecked.map(({ rule }) => [rule, { enabled: false }])),
      resultTypes: ["violations"],
      elementRef: true,
      // Both would wait: for frames that have no axe-core, and for style sheets fetched again.
      iframes: false,
      preload: false,
    },
  );
  const broken = [];
  for (const { id, impact, help, helpUrl, nodes } of violations) {
    const offenders = nodes.filter((/** @type {Offender} */ { element }) => {
      const fitting = excuses.filter(
        ({ rule, places }) => rule === id && places?.some((each) => flatContains(each, element)),
      );
      fitting.forEach((excuse) => excuse.used++);
      return !fitting.length;
    });
    if (offenders.length) {
      broken.push({ id, impact, help, helpUrl, culprits: culpritsOf(offenders) });
    }
  }
  const violated = new Set(violations.map((/** @type {any} */ rule) => rule.id));
  return {
    broken,
    accepted: excuses.map(({ text, places, used }) => (places ? { text, found: used } : { text })),
    passed: passes.filter((/** @type {any} */ rule) => !violated.has(rule.id)).length,
  };
}
