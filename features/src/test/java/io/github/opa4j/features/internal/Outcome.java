package io.github.opa4j.features.internal;

import io.github.opa4j.Settings;
import io.github.opa4j.features.launch.FeatureRun;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;

/** What a run returned and printed. */
record Outcome(boolean passed, String console) {
  static Outcome of(FeatureRun run) {
    StringWriter console = new StringWriter();
    boolean passed = run.run(new PrintWriter(console));
    return new Outcome(passed, console.toString().replace(System.lineSeparator(), "\n"));
  }

  static Settings settings(String app, Path reports) {
    return Settings.load().with("opa.app", app).with("opa.reportDir", reports.toString());
  }
}
