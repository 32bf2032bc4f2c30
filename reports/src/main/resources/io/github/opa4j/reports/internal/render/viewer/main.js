import { coverageView } from "./coverage.js";
import { entriesByKey, report } from "./data.js";
import { h } from "./dom.js";
import { placeTabStops, shortcut } from "./keys.js";
import { listView } from "./list.js";
import { overviewView, totalsText } from "./overview.js";
import { currentRoute, linkTo, relink } from "./route.js";
import { scenarioView } from "./scenario.js";
import { scriptsView } from "./scripts.js";
import { keepingPlace, showCurrent } from "./scrolling.js";
import { linkSections } from "./sections.js";
import { topBar } from "./top-bar.js";

/** @type {Map<string, () => any[]>} */
const VIEWS = new Map(
  Object.entries({ overview: overviewView, coverage: coverageView, scripts: scriptsView }),
);

const main = h("main", { tabindex: 0 });
const list = listView(() => main.scrollIntoView());
let shownPage = "";
let routes = 0;

/** Only a narrow window shows it, where the list lies above the page. */
function wayBack() {
  const click = () => {
    scrollTo(0, 0);
    /** @type {HTMLElement | null} */ (list.element.querySelector("[tabindex='0']"))?.focus();
  };
  return h("button", { type: "button", class: "back", click }, "↑ Scenarios");
}

async function showRoute() {
  const own = ++routes;
  const route = currentRoute();
  const known = VIEWS.has(route.page) || entriesByKey.has(route.page);
  const page = known ? route.page : (report.causes[0]?.keys[0] ?? "overview");
  const entry = entriesByKey.get(page);
  list.followAddress();
  const content = entry
    ? await scenarioView(entry, known ? route.path : []).catch((error) => [
        h("p", { class: "warning" }, `This scenario cannot be shown: ${error}`),
      ])
    : (VIEWS.get(page) ?? overviewView)();
  if (own !== routes) {
    return;
  }
  const lost =
    route.page &&
    !known &&
    h("p", { class: "warning" }, "The link names a scenario that this report does not have.");
  const moved = page !== shownPage;
  keepingPlace(main, !moved, () =>
    main.replaceChildren(h("div", { class: "page" }, wayBack(), lost, content)),
  );
  document.getElementById(`entry-${shownPage}`)?.removeAttribute("aria-current");
  const link = document.getElementById(`entry-${page}`);
  link?.setAttribute("aria-current", "page");
  showCurrent(main);
  if (moved) {
    link?.scrollIntoView({ block: "nearest" });
    if (route.page) {
      main.scrollIntoView();
    }
    if (route.path.length) {
      main.querySelector(".step[aria-current]")?.scrollIntoView({ block: "nearest" });
    }
  }
  shownPage = page;
  relink(page);
  placeTabStops();
  main.dataset.shows = linkTo(route.page, route.path);
  document.title = `${entry?.name ?? totalsText()} - opa4j report`;
}

/** @param {Linker["use"]} use gives the modules of the sections */
export default function showReport(use) {
  linkSections(use);
  document.body.append(topBar(main), list.element, main);
  addEventListener("hashchange", showRoute);
  addEventListener("keydown", shortcut);
  addEventListener("resize", placeTabStops);
  showRoute();
}
