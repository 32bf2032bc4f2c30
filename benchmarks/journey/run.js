// Times one 13-step journey in each case, in interleaved rounds, and prints a table of medians.
//   ./run [--rounds 5] [--journeys 10] [--only regex] [--workers 2,3] [--poll 10] [--raw file.jsonl] [--browser chromium]
// --rows 4 makes an assertion wrong on purpose: every case must then fail.
// Needs chromium-headless-shell, chromedriver, java, jar and mvn on PATH. CHROMIUM and CHROMEDRIVER name other programs.
const { spawn, spawnSync, execFileSync } = require("child_process");
const { once } = require("events");
const fs = require("fs");
const path = require("path");
const { parseArgs } = require("util");
const allCases = require("./cases");

const defaults = { rounds: "5", journeys: "10", only: "", workers: "2", poll: "10", rows: "5", raw: "", browser: "chromium-headless-shell" };
const { values: options } = parseArgs({
  options: Object.fromEntries(Object.entries(defaults).map(([key, value]) => [key, { type: "string", default: value }])),
});

function onPath(variable, name) {
  const found = process.env[variable] ||
    process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)).find(fs.existsSync);
  if (!found) throw new Error(name + " is not on PATH");
  return found;
}

/** Unpacks the webjar that opa4j serves, for the peers' server. */
function ui5Resources() {
  const [jar, version] = process.env.BENCH_CLASSPATH.match(/[^:]*openui5-([\d.]+)\.jar/);
  const folder = `.work/META-INF/resources/webjars/openui5/${version}/resources`;
  if (!fs.existsSync(folder)) execFileSync("jar", ["xf", jar], { cwd: ".work" });
  return folder;
}

function environment(base) {
  const [chromium, chromedriver] = [onPath("CHROMIUM", options.browser), onPath("CHROMEDRIVER", "chromedriver")];
  const args = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking " +
    "--disable-component-update --disable-sync --window-size=1280,900" + (process.getuid?.() === 0 ? " --no-sandbox" : "");
  return {
    ...process.env, SE_OFFLINE: "true", SE_AVOID_STATS: "true",
    OPA_BROWSER_BINARY: chromium, OPA_DRIVER_BINARY: chromedriver,
    BENCH_CHROMIUM: chromium, BENCH_CHROMEDRIVER: chromedriver, BENCH_BASE: base,
    BENCH_JOURNEYS: options.journeys, BENCH_POLL: options.poll, BENCH_ROWS: options.rows,
    BENCH_ARGS: args,
    // Without the pipe, a driver ends only the script that Debian starts its headless shell with.
    BENCH_DRIVER_ARGS: args + " --remote-debugging-pipe",
  };
}

function time({ name, mode, command: [program, ...args], steps: stepsOf }, env) {
  const start = performance.now();
  const out = spawnSync(program, args, { env: { ...env, BENCH_MODE: mode }, encoding: "utf8", maxBuffer: 1 << 26 });
  const millis = Math.round(performance.now() - start);
  const steps = out.status === 0 ? stepsOf(out.stdout) : [];
  const ok = steps.length === Number(options.journeys);
  console.error(`${name}: ${ok ? millis + " ms" : "FAILED\n" + out.stdout.slice(-1500) + out.stderr.slice(0, 1500)}`);
  return { name, ok, millis, steps };
}

function median(values) {
  const sorted = [...values].sort((a, b) => a - b);
  return Math.round((sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2);
}

function summary(runs) {
  const passed = runs.filter((run) => run.ok);
  const journeys = passed.flatMap((run) => run.steps);
  const totals = passed.map((run) => run.millis);
  return {
    "app start ms": median(journeys.map(([start]) => start)),
    "other steps ms": median(journeys.map(([, ...rest]) => rest.reduce((a, b) => a + b))),
    [`process ms (${options.journeys} journeys)`]: median(totals),
    fastest: Math.min(...totals),
    slowest: Math.max(...totals),
    failed: runs.length - passed.length,
  };
}

(async () => {
  fs.mkdirSync(".work", { recursive: true });
  const cases = allCases(options).filter((each) => new RegExp(options.only).test(each.name));
  const server = spawn("node", ["server.js", ui5Resources()], { stdio: ["ignore", "pipe", "inherit"] });
  const runs = [];
  try {
    const env = environment(String((await once(server.stdout, "data"))[0]).trim());
    for (let round = 0; round < options.rounds; round++) {
      for (const each of cases) {
        runs.push(time(each, env));
        if (options.raw) fs.appendFileSync(options.raw, JSON.stringify(runs.at(-1)) + "\n");
      }
    }
  } finally {
    server.kill();
  }
  console.table(Object.fromEntries(cases.map(({ name }) => [name, summary(runs.filter((run) => run.name === name))])));
  process.exitCode = runs.every((run) => run.ok) ? 0 : 1;
})();
