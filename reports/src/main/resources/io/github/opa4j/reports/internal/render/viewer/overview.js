import { coverageTiles } from "./coverage.js";
import { report } from "./data.js";
import { grouped, h, statusMark, timeText } from "./dom.js";
import { linkTo } from "./route.js";

const SLOWEST_LISTED = 10;

export function totalsText() {
  const counts = grouped(report.scenarios, ({ status }) => status);
  const doubts = report.scenarios.reduce((sum, entry) => sum + entry.doubts, 0);
  const totals = counts.map(([status, own]) => `${own.length} ${status}`).join(", ");
  return (totals || "No scenarios") + (doubts ? `, ${doubts} doubt${doubts > 1 ? "s" : ""}` : "");
}

export function overviewView() {
  const slowest = report.scenarios.toSorted((a, b) => b.millis - a.millis).slice(0, SLOWEST_LISTED);
  return [
    h("div", { class: "title" }, h("h1", {}, totalsText())),
    report.causes.length > 0 &&
      h(
        "section",
        { class: "card" },
        h("h2", {}, "Causes"),
        h(
          "ol",
          { class: "steps" },
          report.causes.map(({ cause, keys }) =>
            h(
              "li",
              {},
              h(
                "a",
                { class: "step", href: linkTo(keys[0]) },
                h("span", { class: "count failed" }, keys.length),
                h("span", { class: "grow" }, cause),
              ),
            ),
          ),
        ),
      ),
    coverageTiles(),
    h(
      "section",
      { class: "card" },
      h("h2", {}, "Slowest scenarios"),
      h(
        "ol",
        { class: "steps" },
        slowest.map(({ key, status, suite, name, millis }) =>
          h(
            "li",
            {},
            h(
              "a",
              { class: "step", href: linkTo(key) },
              statusMark(status),
              h("span", { class: "grow" }, name, h("span", { class: "quiet" }, ` ${suite}`)),
              h("span", { class: "time" }, timeText(millis)),
            ),
          ),
        ),
      ),
    ),
  ];
}
