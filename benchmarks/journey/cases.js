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

/** opa4j serves the app itself and writes its report, as it does by default. */
function ownCases(options) {
  const feature = repeatedFeature(options);
  const counts = [1, ...options.workers.split(",").map(Number).filter((count) => count > 1)];
  return counts.flatMap((workers) => {
    const mode = workers === 1 ? "default" : `${workers}-workers`;
    const parallel = "-Djunit.jupiter.execution.parallel.";
    const inParallel = ["enabled=true", "mode.default=concurrent", "config.strategy=fixed",
      `config.fixed.parallelism=${workers}`, `config.fixed.max-pool-size=${workers}`].map((key) => parallel + key);
    const junit = ["java", ...FAILSAFE_FLAGS, ...(workers > 1 ? inParallel : []), `-Dopa.reportDir=${REPORT}`,
      "-cp", process.env.BENCH_CLASSPATH, "InvoiceJourney"];
    const run = ["../../opa", "run", "--app", "app", "--report-dir", REPORT, "--workers", String(workers), feature];
    return [
      { name: `opa4j-junit ${mode}`, command: junit, steps: printedSteps },
      { name: `opa4j-run ${mode}`, command: run, steps: reportedSteps },
    ];
  });
}

module.exports = (options) => [...ownCases(options), ...peerCases()];
