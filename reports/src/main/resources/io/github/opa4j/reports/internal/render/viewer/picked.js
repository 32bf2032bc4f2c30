// The control that a click on the picture means.
import { controlTitle, selectorFacts } from "./controls.js";
import { fact, h } from "./dom.js";
/** @import { PageControl } from "./types" */

/** A part that a person uses by itself, unlike the icon of a button. */
const USABLE_PART = /(Button|Link|Input|Field)$/;
const MOST_HOLDERS = 2;

/**
 * @param {PageControl} control
 * @param {PageControl[]} controls in the order of their tree
 * @returns {PageControl[]} the control and those around it, from the inside out
 */
function outwardsFrom(control, controls) {
  // A part that is in no aggregation of its owner stands at the top of the tree.
  const owners = controls.filter(
    ({ id }) => control.inner && id && control.id.startsWith(`${id}-`),
  );
  const holder =
    controls.slice(0, controls.indexOf(control)).findLast(({ depth }) => depth < control.depth) ??
    owners.sort((a, b) => b.id.length - a.id.length).find(({ inner }) => !inner);
  return [...(control.box ? [control] : []), ...(holder ? outwardsFrom(holder, controls) : [])];
}

/** @param {PageControl} control */
function standsAlone({ inner, type }) {
  return !inner || USABLE_PART.test(type);
}

/**
 * @param {PageControl[]} controls
 * @param {number} x
 * @param {number} y
 * @returns {PageControl | undefined} the smallest there, of those that lie on top
 */
export function controlAt(controls, x, y) {
  const area = (/** @type {PageControl} */ { box }) => (box ? box.width * box.height : 0);
  const [hit] = controls
    .filter(
      ({ box }) =>
        box &&
        x >= box.left &&
        x <= box.left + box.width &&
        y >= box.top &&
        y <= box.top + box.height,
    )
    .sort(
      (a, b) =>
        Number(a.covered ?? 0) - Number(b.covered ?? 0) || area(a) - area(b) || b.depth - a.depth,
    );
  return hit && (outwardsFrom(hit, controls).find(standsAlone) ?? hit);
}

/**
 * @param {PageControl} control
 * @param {PageControl[]} controls
 * @param {(other: PageControl) => void} pick
 * @param {(control: PageControl) => void} showInTree
 */
export function pickedView(control, controls, pick, showInTree) {
  const holders = outwardsFrom(control, controls)
    .slice(1)
    .filter((each) => each.gherkin && standsAlone(each) && !each.type.endsWith("View"))
    .slice(0, MOST_HOLDERS)
    .map((each) => h("button", { type: "button", click: () => pick(each) }, controlTitle(each)));
  return h(
    "div",
    { class: "picked-control", role: "group", "aria-label": "Picked control", tabindex: -1 },
    h(
      "p",
      { class: "name" },
      h("span", { class: "grow" }, controlTitle(control)),
      h("button", { type: "button", click: () => showInTree(control) }, "Properties"),
    ),
    h("dl", {}, selectorFacts(control), holders.length > 0 && fact("Inside", ...holders)),
  );
}
