package io.github.opa4j.reports.internal.cucumber;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.store.ReportFolder;
import java.nio.file.Path;

/** The plugin for a program that runs Cucumber itself, and has its own console output. */
public final class RunReport implements ConcurrentEventListener, AutoCloseable {
  private final Run run;

  private RunReport(Run run) {
    this.run = run;
  }

  /** Begins a run, whose report replaces any other in the folder. */
  public static RunReport open(Path folder) {
    Run run = Running.begin(new ReportFolder(folder));
    run.startAfreshAndSilent();
    return new RunReport(run);
  }

  @Override
  public void setEventPublisher(EventPublisher events) {
    new CucumberListener(run, true).listenTo(events);
  }

  /** Writes the report, unless the end of Cucumber's run has done so. */
  @Override
  public void close() {
    run.end();
  }
}
