// The tabs beside the steps.
import { h } from "./dom.js";
import { placeTabStops } from "./keys.js";
import { currentRoute, remember } from "./route.js";
import { showCurrent } from "./scrolling.js";
import { sectionTabs } from "./sections.js";
/** @import { Scenario } from "./types" */

/**
 * @param {Scenario} scenario
 * @param {number | undefined} selected the position of a top-level step
 * @param {HTMLElement[]} page the first tab's content
 * @param {boolean} hasPicture
 */
export function inspectorView(scenario, selected, page, hasPicture) {
  const { traffic = [], failure } = scenario;
  /** @type {Array<{name: string, count?: number, bad?: number, content: HTMLElement[]}>} */
  const tabs = [
    { name: "Page", content: page },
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
    show(position);
    showCurrent(panel);
    placeTabStops();
    remember({ tab: tabs[position].name });
    buttons[position].focus();
  };
  const keydown = (/** @type {KeyboardEvent} */ event) => {
    const move = { ArrowRight: 1, ArrowLeft: tabs.length - 1 }[event.key];
    if (move) {
      choose((buttons.findIndex((button) => button === event.target) + move) % tabs.length);
    }
  };
  const wanted =
    currentRoute().choices.get("tab") ?? (hasPicture || !traffic.length ? "Page" : "OData");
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
