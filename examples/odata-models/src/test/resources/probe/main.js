// Reads each service that the address names with UI5's own model and types, and keeps every complaint.
sap.ui.define(["sap/base/Log", "sap/m/Text", "./v2", "./v4"], function (Log, Text, v2, v4) {
  "use strict";

  const findings = { problems: [], values: 0, amounts: [], sessions: [] };
  let place = "";

  async function attempt(what, work) {
    place = what;
    try {
      await work();
    } catch (error) {
      findings.problems.push(`${what}: ${error.message}`);
    }
  }

  Log.addLogListener({
    onLogEntry(entry) {
      if (entry.level <= Log.Level.ERROR) {
        findings.problems.push(`${place} logs: ${entry.message} ${entry.details}`.slice(0, 400));
      }
    },
  });

  (async function () {
    const query = new URLSearchParams(location.search);
    for (const [version, probe] of Object.entries({ v2, v4 })) {
      for (const url of query.getAll(version)) {
        await attempt(url, () => probe(url, findings, (what, work) => attempt(url + what, work)));
      }
    }
    window.findings = findings;
    new Text({ text: "Done" }).placeAt("content");
  })();
});
