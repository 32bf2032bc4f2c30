import { report } from "./data.js";
import { h, timeText } from "./dom.js";
import { focusEvidence } from "./keys.js";
import { totalsText } from "./overview.js";
import { linkTo } from "./route.js";
import { themeButton } from "./theme.js";

/** @param {HTMLElement} main */
export function topBar(main) {
  const started = new Date(report.start).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const verdict = report.causes.length ? "failed" : report.warnings.length ? "" : "passed";
  return h(
    "header",
    {},
    h("button", { type: "button", class: "skip", click: () => main.focus() }, "Skip the list"),
    h("button", { type: "button", class: "skip", click: focusEvidence }, "Skip to the evidence"),
    h("b", { class: "brand" }, "opa4j"),
    h("b", { id: "totals", class: `code ${verdict}` }, totalsText()),
    h(
      "span",
      { class: "quiet when" },
      report.start > 0 && `${timeText(report.millis)}, ${started}`,
    ),
    h(
      "span",
      { class: "pages" },
      h("a", { id: "entry-overview", href: linkTo("overview") }, "Overview"),
      h("a", { id: "entry-coverage", href: linkTo("coverage") }, "Coverage"),
      report.scripts && h("a", { id: "entry-scripts", href: linkTo("scripts") }, "JavaScript"),
      themeButton(),
    ),
    report.warnings.map((warning) => h("p", { class: "warning" }, warning)),
  );
}
