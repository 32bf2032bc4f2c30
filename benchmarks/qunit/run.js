// Times 60 OPA5 tests in each case, and 8 Gherkin journeys with and without coverage. Prints a table.
//   ./run [--rounds 3] [--seconds 240] [--only regex]
// Every case runs once. Further rounds leave out a case that would end after --seconds.
// Needs chromium and chromedriver on PATH.
const { spawn, spawnSync } = require("child_process");
const fs = require("fs");
const os = require("os");
const path = require("path");
const { parseArgs } = require("util");

const defaults = { rounds: "3", seconds: "240", only: "" };
const { values: options } = parseArgs({
  options: Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, { type: "string", default: value }])),
});
const OPA = process.env.BENCH_OPA ?? path.resolve("../../opa");
const TESTS = 60;
const JOURNEYS = 8;

function layOut() {
  fs.rmSync(".work", { recursive: true, force: true });
  fs.cpSync("../journey/app", ".work/webapp", { recursive: true });
  fs.cpSync("test", ".work/webapp/test", { recursive: true });
  const [heading, steps] = fs.readFileSync("../journey/journey.feature", "utf8").split(/^ *Scenario.*\n/m);
  const scenarios = (count) => Array.from({ length: count }, (_, index) => `  Scenario: ${index + 1}\n${steps}`);
  fs.writeFileSync(".work/journeys.feature", heading + scenarios(JOURNEYS).join(""));
  fs.writeFileSync(".work/warm.feature", heading + scenarios(1));
}

function opaCase(name, count, base, ...args) {
  return {
    name,
    base,
    command: [OPA, ...args, "--app", ".work/webapp", "--report-dir", ".work/report"],
    isWhole: () =>
      fs.readFileSync(".work/report/junit.xml", "utf8").includes(`tests="${count}" failures="0" errors="0" skipped="0"`) &&
      fs.existsSync(".work/report/lcov.info") === args.includes("--coverage"),
  };
}

function peerCase(url, ...args) {
  return {
    name: `ui5-test-runner ${args.join(" ") || "with its defaults"}`,
    base: "opa qunit",
    command: ["node_modules/.bin/ui5-test-runner", "--offline", "--disable-ui5", "--ci", "--url", `${url}/test/testsuite.qunit.html`,
      "--report-dir", ".work/peer", ...args, "--", "--binary", path.resolve("chromium")],
    isWhole() {
      const job = path.resolve(".work/peer/job.js");
      delete require.cache[job];
      return Object.values(require(job).qunitPages).reduce((sum, page) => sum + page.passed, 0) === TESTS;
    },
  };
}

function casesFor(url) {
  const fast = ["--no-screenshot", "--split-opa", "--parallel", `${os.availableParallelism() + 1}`];
  return [
    opaCase("opa qunit", TESTS, null, "qunit"),
    opaCase("opa qunit --coverage", TESTS, "opa qunit", "qunit", "--coverage"),
    peerCase(url),
    peerCase(url, ...fast),
    peerCase(url, ...fast, "--page-params", "opaPollingInterval=23&sap-ui-animationMode=none"),
    opaCase("opa run", JOURNEYS, null, "run", ".work/journeys.feature"),
    opaCase("opa run --coverage", JOURNEYS, "opa run", "run", "--coverage", ".work/journeys.feature"),
  ].filter(({ name }) => new RegExp(options.only).test(name));
}

function time({ name, command: [program, ...args], isWhole }) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || !isWhole()) {
    console.error(`${name} has not passed all its tests, and gets no figure:\n${(stdout + stderr).slice(-3000)}`);
    process.exitCode = 1;
    return NaN;
  }
  console.error(`${seconds.toFixed(1)} s  ${name}`);
  return seconds;
}

/** The peer gets the app and UI5 from a server that is running already. */
function serve() {
  const server = spawn(OPA, ["serve", "--app", ".work/webapp"], { stdio: ["ignore", "pipe", "inherit"] });
  return new Promise((resolve, reject) => {
    server.on("exit", () => reject(new Error("opa serve has ended")));
    server.stdout.on("data", (text) => {
      const url = /http:\/\/[\d.:]+/.exec(text)?.[0];
      if (url) resolve({ server, url });
    });
  });
}

function print(times) {
  const median = (name) => {
    const sorted = times.get(name).toSorted((a, b) => a - b);
    return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
  };
  return ({ name, base }) => {
    const all = times.get(name);
    if (all.some(Number.isNaN)) return console.log(`| \`${name}\` | failed | | | |`);
    const range = `${Math.min(...all).toFixed(1)}–${Math.max(...all).toFixed(1)}`;
    const ratio = times.has(base) ? `${(median(name) / median(base)).toFixed(2)} × \`${base}\`` : "";
    console.log(`| \`${name}\` | ${median(name).toFixed(1)} s | ${all.length} | ${all.length > 1 ? range : ""} | ${ratio} |`);
  };
}

async function main() {
  layOut();
  // The launcher builds, and saves its class archive.
  time(opaCase("warming up", 1, null, "run", ".work/warm.feature"));
  const { server, url } = await serve();
  try {
    const cases = casesFor(url);
    const times = new Map();
    const deadline = performance.now() + options.seconds * 1000;
    for (let round = 0; round < options.rounds; round++) {
      for (const each of cases) {
        const earlier = times.get(each.name) ?? [];
        if (round === 0 || performance.now() + earlier[0] * 1000 < deadline) times.set(each.name, [...earlier, time(each)]);
      }
    }
    console.log("| Whole process | Median | Runs | Range | As long as |\n|---|---|---|---|---|");
    cases.forEach(print(times));
  } finally {
    server.kill();
  }
}

main();
