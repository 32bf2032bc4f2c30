// The list of scenarios: failures by cause, then the rest by feature or class.
import { entriesByKey, report } from "./data.js";
import { emptyNote, grouped, h, searcher, statusMark, timeText } from "./dom.js";
import { placeTabStops } from "./keys.js";
import { currentRoute, linkTo, remember } from "./route.js";
/** @import { Entry } from "./types" */

/**
 * @param {string} title
 * @param {Entry[]} entries
 * @param {boolean} isCause
 */
function listGroup(title, entries, isCause) {
  const rows = entries.map((entry) => {
    const link = h(
      "a",
      { class: "entry", href: linkTo(entry.key), id: `entry-${entry.key}` },
      statusMark(entry.status),
      h(
        "span",
        { class: "grow" },
        entry.name,
        isCause && h("small", { class: "quiet" }, entry.suite),
      ),
      entry.doubts > 0 && h("span", { class: "count doubt" }, "in doubt"),
      h("span", { class: "time" }, timeText(entry.millis)),
    );
    const doubt = entry.doubts ? "in doubt" : "";
    const tags = entry.tags.map((tag) => `@${tag}`);
    return {
      entry,
      element: h("li", {}, link),
      words: [title, entry.suite, entry.name, ...tags, entry.text, doubt].join("\n"),
    };
  });
  const count = h("span", { class: isCause ? "count failed" : "count" });
  const element = h(
    "div",
    { class: isCause ? "group cause" : "group" },
    h("h2", { title }, h("span", { class: "grow" }, title || "Scenarios"), count),
    h(
      "ul",
      {},
      rows.map((row) => row.element),
    ),
  );
  return { element, count, rows };
}

/** @param {() => void} reveal shows the current scenario, whose link leads nowhere new */
export function listView(reveal) {
  const failed = new Set(report.causes.flatMap(({ keys }) => keys));
  const others = report.scenarios.filter(({ key }) => !failed.has(key));
  const groups = [
    ...report.causes.map(({ cause, keys }) =>
      listGroup(
        cause,
        keys.flatMap((key) => entriesByKey.get(key) ?? []),
        true,
      ),
    ),
    ...grouped(others, ({ suite }) => suite).map(([suite, entries]) =>
      listGroup(suite, entries, false),
    ),
  ];
  const tags = [...new Set(report.scenarios.flatMap((entry) => entry.tags))].sort();
  const search = h("input", {
    type: "search",
    id: "search",
    "aria-label": "Search scenarios",
    placeholder: "Search scenarios",
  });
  const status = h(
    "select",
    { id: "status", "aria-label": "Status" },
    h("option", { value: "" }, "Any status"),
    grouped(report.scenarios, (entry) => entry.status).map(([value, own]) =>
      h("option", { value }, `${value} (${own.length})`),
    ),
  );
  const tag = h(
    "select",
    { id: "tag", "aria-label": "Tag", disabled: !tags.length },
    h("option", { value: "" }, "Any tag"),
    tags.map((value) => h("option", { value }, value)),
  );
  const nothing = emptyNote("No scenario matches.");
  const filter = () => {
    const matches = searcher(search.value);
    for (const group of groups) {
      for (const { entry, element, words } of group.rows) {
        element.hidden = !(
          (!status.value || entry.status === status.value) &&
          (!tag.value || entry.tags.includes(tag.value)) &&
          matches(words)
        );
      }
      const shown = group.rows.filter(({ element }) => !element.hidden).length;
      group.count.textContent = String(shown);
      group.element.hidden = !shown;
    }
    nothing.hidden = groups.some(({ element }) => !element.hidden);
    placeTabStops();
  };
  const fields = Object.entries({ search, status, tag });
  const choose = () => {
    filter();
    remember(Object.fromEntries(fields.map(([name, field]) => [name, field.value])));
  };
  const followAddress = () => {
    const { choices } = currentRoute();
    fields.forEach(([name, field]) => (field.value = choices.get(name) ?? ""));
    // An address from another run may name a status or tag that this one lacks.
    [status, tag].forEach((each) => (each.selectedIndex = Math.max(0, each.selectedIndex)));
    filter();
  };
  const click = (/** @type {Event} */ { target }) =>
    target instanceof Element && target.closest("[aria-current]") && reveal();
  const element = h(
    "nav",
    { class: "list", "aria-label": "Scenarios" },
    h(
      "div",
      { class: "filters", role: "search", input: choose, change: choose },
      search,
      status,
      tag,
    ),
    h(
      "div",
      { class: "groups", click },
      groups.map(({ element }) => element),
      nothing,
    ),
  );
  return { element, followAddress };
}
