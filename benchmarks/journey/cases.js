// What is timed: each case is one process that runs the journey a number of times.
const fs = require("fs");
const path = require("path");

const REPORT = ".work/report";
// As in the POM that `opa init` writes.
const FAILSAFE_FLAGS = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

/** Each journey prints the milliseconds of its steps, of which the first is the app's start. */
const printedSteps = (out) => [...out.matchAll(/RESULT (\[.*\])/g)].map((line) => JSON.parse(line[1]));

function reportedSteps() {
  const folder = path.join(REPORT, "results");
  return fs
    .readdirSync(folder)
    .filter((name) => name.endsWith(".ndjson"))
    .flatMap((name) => fs.readFileSync(path.join(folder, name), "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line).scenario)
    .filter((scenario) => scenario?.status === "passed")
    .map((scenario) => scenario.steps.map((step) => Math.round(step.millis)));
}

/** Writes journey.feature with its scenario repeated. */
function repeatedFeature({ journeys, rows }) {
  const [heading, scenario] = fs.readFileSync("journey.feature", "utf8").split(/(?=^ {2}Scenario:)/m);
  const file = ".work/journeys.feature";
  const checked = scenario.replaceAll("has 5 rows", `has ${rows} rows`);
  fs.writeFileSync(file, heading + Array(Number(journeys)).fill(checked).join("\n"));
  return file;
}

function peerCases() {
  const peers = {
    wdi5: ["node", "node_modules/@wdio/cli/bin/wdio.js", "run", "peers/wdi5/wdio.conf.js"],
    "opa5-frame": ["node", "peers/opa5/drive.js", "frame"],
    "opa5-component": ["node", "peers/opa5/drive.js", "component"],
    playwright: ["node", "peers/playwright/journey.js"],
    selenium: ["java", "-cp", "peers/selenium/target/classes:peers/selenium/target/dependency/*", "Journey"],
  };
  return Object.entries(peers).flatMap(([peer, command]) =>
    ["default", "tuned"].map((mode) => ({ name: `${peer} ${mode}`, mode, command, steps: printedSteps })),
  );
}

function playwrightWithWorkers(counts) {
  return counts.map((workers) => ({
    name: `playwright tuned ${workers}-workers`,
    mode: "tuned",
    command: ["node", "peers/playwright/workers.js", String(workers)],
    steps: printedSteps,
  }));
}

/** opa4j serves the app itself and writes its report, as it does by default. */
function ownCases(options, counts) {
  const run = ["../../opa", "run", "--app", "app", "--report-dir", REPORT, repeatedFeature(options)];
  const junit = (flags) => ["java", ...FAILSAFE_FLAGS, ...flags, `-Dopa.reportDir=${REPORT}`,
    "-cp", process.env.BENCH_CLASSPATH, "InvoiceJourney"];
  const inParallel = (workers) => ["enabled=true", "mode.default=concurrent", "config.strategy=fixed",
    `config.fixed.parallelism=${workers}`, `config.fixed.max-pool-size=${workers}`]
    .map((key) => "-Djunit.jupiter.execution.parallel." + key);
  return [
    { name: "opa4j-run default", command: run, steps: reportedSteps },
    { name: "opa4j-run 1-worker", command: [...run, "--workers", "1"], steps: reportedSteps },
    { name: "opa4j-junit default", command: junit([]), steps: printedSteps },
    ...counts.map((workers) => ({ name: `opa4j-junit ${workers}-workers`, command: junit(inParallel(workers)), steps: printedSteps })),
  ];
}

module.exports = (options) => {
  const counts = options.workers.split(",").map(Number).filter((count) => count > 1);
  return [...ownCases(options, counts), ...playwrightWithWorkers(counts), ...peerCases()];
};
