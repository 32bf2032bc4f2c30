package io.github.opa4j.reports;

import io.github.opa4j.reports.internal.model.Source;
import io.github.opa4j.reports.internal.render.BuildConsole;
import io.github.opa4j.reports.internal.run.Heading;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.run.ScenarioRecorder;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.spi.FinishedTest;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/** Brings tests that another framework has run into the report. Open and close it on one thread. */
public final class ForeignRun implements AutoCloseable {
  private final Running.Place place;
  private final boolean own;
  private boolean anyFailure;

  private ForeignRun(Run run, boolean own) {
    this.place = Running.enter(run, null, false);
    this.own = own;
  }

  /** Begins a run that prints each test. Its report replaces that of any run in the folder that is over. */
  public static ForeignRun open(Path folder, PrintWriter out) {
    Run run = Running.begin(new ReportFolder(folder));
    run.startAfresh(new BuildConsole(out));
    return new ForeignRun(run, true);
  }

  /** Joins the run of the JUnit Platform on this thread, or else begins one as the settings say. */
  public static ForeignRun join() {
    return Running.place()
        .map(place -> new ForeignRun(place.run(), false))
        .orElseGet(() -> new ForeignRun(Running.begin(Run.defaultFolder()), true));
  }

  /**
   * Starts to record what sessions and backends do on this thread, which may be any.
   *
   * @param id tells the test from all others; one that comes again is a retry
   */
  public ForeignTest start(String id, Class<?> suite, String name, List<String> tags) {
    ScenarioRecorder scenario = place
        .run()
        .startScenario(new Heading(
            id, suite.getSimpleName(), name, tags, new Source(suite.getName(), 0, null)));
    if (scenario != null) {
      scenario.claim();
    }
    return new ForeignTest(Running.enter(place.run(), scenario, false));
  }

  /** Prints and stores a test. */
  public void add(FinishedTest test) {
    anyFailure |= test.error().isPresent() && !test.isSkipped();
    place.run().addFinished(test);
  }

  /** Ends it, and returns whether no added test has failed and coverage has reached its minimum. */
  public boolean summarise() {
    close();
    return !anyFailure && place.run().isCoveredEnough();
  }

  /** Writes the report, if the run is its own. */
  @Override
  public void close() {
    Running.leave(place);
    if (own) {
      place.run().end();
    }
  }
}
