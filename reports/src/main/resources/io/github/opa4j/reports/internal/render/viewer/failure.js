// The card that explains a failure.
import { report } from "./data.js";
import { fact, h, sourceLine } from "./dom.js";
import { eventRow, isPageError, readable } from "./events.js";
import { linesOf, mendLine } from "./lines.js";
import { stepTitle } from "./steps.js";
/** @import { Entry, Failure, Operation, PageEvent, Scenario } from "./types" */

const MOST_ERRORS = 3;

/**
 * @param {Operation} [operation]
 * @returns {string | undefined} the message of an OData error, in either version
 */
function answerOf(operation) {
  try {
    const { message } = JSON.parse(operation?.response ?? "").error;
    return String(message.value ?? message);
  } catch {
    return undefined;
  }
}

/**
 * @param {PageEvent} event
 * @param {Operation[]} traffic
 */
function suspectFact(event, traffic) {
  if (event.kind === "exception") {
    return fact("Exception", h("pre", { class: "suspect" }, event.text.split("\n")[0]));
  }
  const request = readable(event.text);
  const [, address, query] = /** @type {string[]} */ (/^([^?]*)(.*)/s.exec(request));
  const operation = traffic.find(({ httpStatus, url }) =>
    httpStatus
      ? String(httpStatus) === event.detail && address.endsWith(`/${url.split("?")[0]}`)
      : event.detail === "no answer" && (address.endsWith("/$batch") || request.endsWith(url)),
  );
  const answer = answerOf(operation);
  const click = () => document.getElementById("tab-OData")?.click();
  return fact(
    "Failed request",
    h(
      "p",
      { class: "request" },
      h("b", { class: "code failed" }, event.detail),
      answer && h("b", { class: "suspect" }, answer),
      h("code", {}, address, h("span", { class: "quiet" }, query)),
      operation && h("button", { type: "button", click }, "Show in OData"),
    ),
  );
}

/**
 * @param {{label: string, text: string}} told
 * @param {PageEvent[]} suspects which have their own lines
 */
function toldFact({ label, text }, suspects) {
  if (label === "Page errors") {
    const others = text
      .split("\n")
      .filter(
        (line) => !suspects.some((each) => line.includes(each.text.split("\n")[0].slice(0, 150))),
      );
    return others.length > 0 && fact(label, h("pre", {}, readable(others.join("\n"))));
  }
  const row = fact(label, ...(label === "Try" ? [mendLine(text)] : linesOf(text)));
  row.classList.toggle("cause", label === "Cause");
  return row;
}

/**
 * @param {Entry} entry
 * @param {Scenario} scenario
 * @param {Failure} failure
 */
export function failureCard(entry, scenario, failure) {
  const { steps = [], journal = [], traffic = [] } = scenario;
  const step = failure.step === undefined ? undefined : steps[failure.step];
  const group = report.causes.find(({ keys }) => keys.includes(entry.key));
  const others = (group?.keys.length ?? 1) - 1;
  const suspects = entry.suspects.slice(0, MOST_ERRORS).map((position) => journal[position]);
  const facts = [
    ...suspects.map((event) => suspectFact(event, traffic)),
    ...(failure.facts ?? []).map((told) => toldFact(told, suspects)),
  ];
  // A step's own failure names them already.
  const errors = failure.facts || suspects.length ? [] : journal.filter(isPageError);
  return h(
    "section",
    { class: `card failure ${scenario.status}`, "aria-label": "Explanation" },
    step?.keyword && h("h2", {}, stepTitle(step)),
    failure.facts ? h("p", { class: "heading" }, failure.heading) : linesOf(failure.message),
    facts.length > 0 && h("dl", {}, facts),
    errors.slice(0, MOST_ERRORS).map(eventRow),
    failure.source && sourceLine(failure.source),
    others > 0 &&
      h("p", { class: "quiet" }, `Shares its cause with ${others} more: ${group?.cause}`),
  );
}
