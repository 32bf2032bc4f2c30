package io.github.opa4j.features.launch;

import io.github.opa4j.Settings;
import io.github.opa4j.features.internal.qunit.Discovery;
import io.github.opa4j.features.internal.qunit.SuiteRun;
import io.github.opa4j.reports.ForeignRun;
import io.github.opa4j.support.settings.Keys;
import io.github.opa4j.support.text.Words;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Runs an app's QUnit and OPA5 suites without the JUnit Platform. */
public final class QUnitRun {
  private QUnitRun() {}

  /** Says whether an app's folder holds a suite or a page of tests. */
  public static boolean findsTestsIn(Path app) {
    return Discovery.findsAnyIn(app);
  }

  /**
   * Prints a line for each test, then the failures and a summary, and writes the report.
   *
   * @return whether no test and no page has failed
   * @throws io.github.opa4j.SetupException if the app or the browser is at fault, or no test is left to run
   */
  public static boolean run(Settings settings, PrintWriter out) {
    SuiteRun suites = new SuiteRun(settings);
    Path folder = Path.of(Keys.REPORT_DIR.in(settings::get));
    try (ForeignRun report = ForeignRun.open(folder, out)) {
      suites.run(report::add, line -> {
        out.println(Words.forTerminal(line));
        out.flush();
      });
      return report.summarise();
    }
  }
}
