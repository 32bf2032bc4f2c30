// Shares the journeys among processes with a browser each, as Playwright's runner does.
const { spawn } = require("child_process");
const workers = Number(process.argv[2]);
for (let i = 0; i < workers; i++) {
  const share = Math.floor((Number(process.env.BENCH_JOURNEYS) + i) / workers);
  spawn("node", [require.resolve("./journey.js")], { stdio: "inherit", env: { ...process.env, BENCH_JOURNEYS: share } })
    .on("exit", (code) => (process.exitCode ||= code ?? 1));
}
