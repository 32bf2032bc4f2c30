import { coverageView } from "./coverage.js";
import { entriesByKey, report } from "./data.js";
import { h, timeText } from "./dom.js";
import { forgetTab } from "./inspector.js";
import { listView } from "./list.js";
import { overviewView, totalsText } from "./overview.js";
import { currentRoute, linkTo } from "./route.js";
import { scenarioView } from "./scenario.js";
import { scriptsView } from "./scripts.js";
import { linkSections } from "./sections.js";

/** @type {Map<string, () => any[]>} */
const VIEWS = new Map(
  Object.entries({ overview: overviewView, coverage: coverageView, scripts: scriptsView }),
);

const main = h("main", { tabindex: 0 });
let shownPage = "";

function topBar() {
  const root = document.documentElement;
  const isDark = () =>
    root.dataset.theme
      ? root.dataset.theme === "dark"
      : matchMedia("(prefers-color-scheme: dark)").matches;
  const theme = h(
    "button",
    { type: "button", id: "theme", "aria-pressed": String(isDark()) },
    "Dark",
  );
  theme.addEventListener("click", () => {
    root.dataset.theme = isDark() ? "light" : "dark";
    theme.setAttribute("aria-pressed", String(isDark()));
  });
  const started = new Date(report.start).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return h(
    "header",
    {},
    h("button", { type: "button", class: "skip", click: () => main.focus() }, "Skip the list"),
    h("b", { class: "brand" }, "opa4j"),
    h(
      "b",
      {
        id: "totals",
        class: `code ${report.causes.length ? "failed" : report.warnings.length ? "" : "passed"}`,
      },
      totalsText(),
    ),
    h(
      "span",
      { class: "quiet grow" },
      report.start > 0 && `${timeText(report.millis)}, ${started}`,
    ),
    h("a", { id: "entry-overview", href: linkTo("overview") }, "Overview"),
    h("a", { id: "entry-coverage", href: linkTo("coverage") }, "Coverage"),
    report.scripts && h("a", { id: "entry-scripts", href: linkTo("scripts") }, "JavaScript"),
    theme,
    report.warnings.map((warning) => h("p", { class: "warning" }, warning)),
  );
}

async function showRoute() {
  const address = location.hash;
  const route = currentRoute();
  const known = VIEWS.has(route.page) || entriesByKey.has(route.page);
  const page = known ? route.page : (report.causes[0]?.keys[0] ?? "overview");
  const entry = entriesByKey.get(page);
  const moved = page !== shownPage;
  if (moved) {
    forgetTab();
  }
  const content = entry
    ? await scenarioView(entry, known ? route.path : []).catch((error) => [
        h("p", { class: "warning" }, `This scenario cannot be shown: ${error}`),
      ])
    : (VIEWS.get(page) ?? overviewView)();
  if (address !== location.hash) {
    return;
  }
  const focused = main.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const { scrollTop } = main;
  const filmScroll = main.querySelector(".film")?.scrollLeft ?? 0;
  const lost =
    route.page &&
    !known &&
    h("p", { class: "warning" }, "The link names a scenario that this report does not have.");
  main.replaceChildren(h("div", { class: "page" }, lost, content));
  main.scrollTop = moved ? 0 : scrollTop;
  main.querySelector(".film")?.scrollTo(moved ? 0 : filmScroll, 0);
  if (focused !== undefined) {
    (document.getElementById(focused) ?? main).focus({ preventScroll: true });
  }
  document.getElementById(`entry-${shownPage}`)?.removeAttribute("aria-current");
  const link = document.getElementById(`entry-${page}`);
  link?.setAttribute("aria-current", "page");
  if (moved) {
    link?.scrollIntoView({ block: "nearest" });
    if (route.path.length) {
      main.querySelector(".step[aria-current]")?.scrollIntoView({ block: "nearest" });
    }
  }
  shownPage = page;
  main.dataset.shows = address;
  document.title = `${entry?.name ?? totalsText()} - opa4j report`;
}

/**
 * "/" searches, "j" and "k" go to the next and the previous scenario, and arrows move in a list.
 * @param {KeyboardEvent} event
 */
function shortcut(event) {
  const { target, key } = event;
  if (
    event.ctrlKey ||
    event.metaKey ||
    event.altKey ||
    !(target instanceof HTMLElement) ||
    target.matches("input, select")
  ) {
    return;
  }
  const row = ["a.entry", "a.step"].find((each) => target.matches(each));
  const arrow = row && { ArrowDown: 1, ArrowUp: -1 }[key];
  const move = arrow || { j: 1, k: -1 }[key];
  if (key === "/") {
    document.getElementById("search")?.focus();
  } else if (move) {
    const links = /** @type {HTMLElement[]} */ ([
      ...document.querySelectorAll(`li:not([hidden]) > ${arrow ? row : "a.entry"}`),
    ]);
    const next =
      links[
        links.findIndex((link) => (arrow ? link === target : link.hasAttribute("aria-current"))) +
          move
      ];
    next?.focus();
    next?.click();
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {Linker["use"]} use gives the modules of the sections */
export default function showReport(use) {
  linkSections(use);
  document.body.append(topBar(), listView(), main);
  addEventListener("hashchange", showRoute);
  addEventListener("keydown", shortcut);
  showRoute();
}
