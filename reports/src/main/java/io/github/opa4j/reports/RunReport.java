package io.github.opa4j.reports;

import io.cucumber.plugin.ConcurrentEventListener;
import io.cucumber.plugin.event.EventPublisher;
import io.github.opa4j.SetupException;
import io.github.opa4j.reports.internal.cucumber.CucumberListener;
import io.github.opa4j.reports.internal.render.Console;
import io.github.opa4j.reports.internal.render.RunConsole;
import io.github.opa4j.reports.internal.run.Run;
import io.github.opa4j.reports.internal.run.Running;
import io.github.opa4j.reports.internal.store.ReportFolder;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The Cucumber plugin for a program that runs Cucumber itself. */
public final class RunReport implements ConcurrentEventListener, AutoCloseable {
  private final Run run;
  private final RunConsole console;

  private RunReport(Path folder, RunConsole console) {
    this.run = Running.begin(new ReportFolder(folder));
    this.console = console;
    run.startAfresh(console);
  }

  /** Begins a run that prints nothing. Its report replaces that of any run in the folder that is over. */
  public static RunReport open(Path folder) {
    return open(folder, new PrintWriter(Writer.nullWriter()), step -> "", error -> false);
  }

  /**
   * Begins such a run, and prints each scenario as it ends, with its failures and doubts.
   *
   * @param advice says what to write in place of a step that is not defined
   * @param toldElsewhere picks the errors whose scenarios are not printed
   */
  public static RunReport open(
      Path folder,
      PrintWriter out,
      UnaryOperator<String> advice,
      Predicate<Throwable> toldElsewhere) {
    return new RunReport(folder, new RunConsole(out, advice, toldElsewhere));
  }

  /** If a folder has a report, makes it say that a run could not start or go on, and why. */
  public static void markBroken(Path folder, String reason) {
    ReportFolder existing = new ReportFolder(folder);
    if (existing.isUsed()) {
      Run run = Running.begin(existing);
      run.printTo(Console.SILENT);
      run.addSetUpFailure(new SetupException(reason));
      run.end();
    }
  }

  /**
   * Tells the report what to write in place of the running scenario's undefined steps, by their
   * texts. An after hook calls it, whoever runs Cucumber. What that has looked up so far is left out.
   */
  public static void advise(Map<String, String> advice) {
    if (!advice.isEmpty()) {
      Running.scenario().ifPresent(scenario -> scenario.advise(advice));
    }
  }

  /** Prints scenarios in this order, whichever ends first. Each is named as {@code file:line}. */
  public void printInOrder(List<String> places) {
    console.keepOrder(places);
  }

  @Override
  public void setEventPublisher(EventPublisher events) {
    new CucumberListener(run, CucumberListener.Role.OWNS_RUN).listenTo(events);
  }

  /** Ends the run and prints its totals. Returns false if a scenario failed or the JVM is ending. */
  public boolean summarise() {
    run.end();
    return console.summarise() && run.isCoveredEnough();
  }

  /** Writes the report, unless the end of Cucumber's run has done so. */
  @Override
  public void close() {
    run.end();
  }
}
