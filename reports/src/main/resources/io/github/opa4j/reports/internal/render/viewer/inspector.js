// The tabs beside the steps.
import { controlsView } from "./controls.js";
import { unpack } from "./data.js";
import { emptyNote, h } from "./dom.js";
import { screenshotView } from "./screenshot.js";
import { sectionTabs } from "./sections.js";
/** @import { Scenario, Snapshot } from "./types" */

/** The tab that the reader has chosen stays while they move between steps. */
const choice = { tab: "" };

/** @param {Snapshot | undefined} snapshot */
async function pagePanel(snapshot) {
  if (!snapshot) {
    return [
      emptyNote(
        "There is no picture of this step. Failures have one; opa.filmStrip=true records every step.",
      ),
    ];
  }
  const controls = await unpack(snapshot.controlsFile);
  const picture = screenshotView(snapshot, (x, y) => tree?.pick(x, y));
  const tree = controls ? controlsView(controls, (box) => picture.point(box)) : undefined;
  return [picture.element, tree?.element ?? emptyNote("The page gave no controls.")];
}

/**
 * @param {Scenario} scenario
 * @param {number | undefined} selected the position of a top-level step
 * @param {Snapshot | undefined} snapshot
 */
export async function inspectorView(scenario, selected, snapshot) {
  const { traffic = [], failure } = scenario;
  /** @type {Array<{name: string, count?: number, bad?: number, content: HTMLElement[]}>} */
  const tabs = [
    { name: "Page", content: await pagePanel(snapshot) },
    ...sectionTabs(scenario, selected),
    { name: "Stack", content: failure?.stack ? [h("pre", {}, failure.stack)] : [] },
  ].filter(({ content }) => content.length);

  const panel = h("div", { role: "tabpanel", id: "panel", tabindex: 0 });
  const buttons = tabs.map(({ name, count, bad }, position) =>
    h(
      "button",
      {
        type: "button",
        role: "tab",
        id: `tab-${name.replace(/\s/g, "-")}`,
        "aria-controls": "panel",
        click: () => choose(position),
      },
      name,
      Boolean(count) && h("span", { class: "count" }, count),
      Boolean(bad) &&
        h("span", { class: "count failed" }, `${bad} ${bad === 1 ? "error" : "errors"}`),
    ),
  );
  const show = (/** @type {number} */ position) => {
    buttons.forEach((button, each) => {
      button.setAttribute("aria-selected", String(each === position));
      button.tabIndex = each === position ? 0 : -1;
    });
    panel.setAttribute("aria-labelledby", buttons[position].id);
    panel.replaceChildren(...tabs[position].content);
  };
  const choose = (/** @type {number} */ position) => {
    choice.tab = tabs[position].name;
    show(position);
    buttons[position].focus();
  };
  const keydown = (/** @type {KeyboardEvent} */ event) => {
    const move = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    if (move) {
      choose((buttons.findIndex((button) => button === event.target) + move) % tabs.length);
    }
  };
  const wanted = choice.tab || (snapshot || !traffic.length ? "Page" : "OData");
  show(
    Math.max(
      0,
      tabs.findIndex(({ name }) => name === wanted),
    ),
  );
  return h(
    "div",
    { class: "card inspector" },
    h("div", { role: "tablist", "aria-label": "Evidence", keydown }, buttons),
    panel,
  );
}

export function forgetTab() {
  choice.tab = "";
}
