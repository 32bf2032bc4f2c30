package io.github.opa4j.reports.internal.run;

import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.reports.internal.model.CoverageItem;
import io.github.opa4j.reports.internal.model.Scenario;
import io.github.opa4j.reports.internal.model.Scripts;
import io.github.opa4j.reports.internal.model.Status;
import io.github.opa4j.reports.internal.render.BuildConsole;
import io.github.opa4j.reports.internal.render.Console;
import io.github.opa4j.reports.internal.render.Reports;
import io.github.opa4j.reports.internal.render.StepSummary;
import io.github.opa4j.reports.internal.scripts.Tally;
import io.github.opa4j.reports.internal.store.ReportFolder;
import io.github.opa4j.reports.internal.store.ResultWriter;
import io.github.opa4j.reports.internal.store.Results;
import io.github.opa4j.reports.spi.FinishedTest;
import io.github.opa4j.support.mask.Mask;
import io.github.opa4j.support.process.Os;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One process's part of a test run. It touches neither disk nor console until a scenario concerns it. */
public final class Run {
  final SourceLines sources = new SourceLines();
  final RunSecrets secrets = new RunSecrets();

  final Tally scripts = new Tally();
  private final ReportFolder folder;
  private final boolean reported;
  private final boolean nested;
  private Console console = new BuildConsole(System.out);
  private boolean hasOwnConsole;
  private final Set<ScenarioRecorder> open = ConcurrentHashMap.newKeySet();
  private final Set<CoverageItem> covered = new HashSet<>();
  private final Thread shutdownHook = new Thread(null, this::stop, "opa4j-report", 0, false);
  private final Throttle earlyReports = new Throttle(Duration.ofSeconds(30));
  private final Throttle earlyMasking = new Throttle(Duration.ZERO);
  private @Nullable ResultWriter writer;
  private boolean begun;
  private boolean ended;
  private volatile boolean executing = true;
  private boolean anyFailure;
  private Optional<Scripts> reportedScripts = Optional.empty();

  Run(ReportFolder folder, boolean reported, boolean nested) {
    this.folder = folder;
    this.reported = reported;
    this.nested = nested;
  }

  /** Returns the folder that the settings name. If they are faulty, each test will say so. */
  public static ReportFolder defaultFolder() {
    try {
      return new ReportFolder(Path.of(Keys.REPORT_DIR.in(Settings.load()::get)));
    } catch (SetupException | InvalidPathException e) {
      return new ReportFolder(Path.of("target", "opa-report"));
    }
  }

  public boolean isReported() {
    return reported;
  }

  public ReportFolder folder() {
    return folder;
  }

  /** Removes what runs that are over have left in the folder, and prints to another console. */
  public void startAfresh(Console own) {
    printTo(own);
    if (reported) {
      Quietly.run(folder::clearUnlessShared);
    }
  }

  public synchronized void printTo(Console own) {
    console = own;
    hasOwnConsole = true;
  }

  /** Reports what has failed outside any scenario. */
  public void addSetUpFailure(Throwable error) {
    ScenarioRecorder hooks =
        startScenario(new Heading("cucumber", "", "set-up or tear-down", List.of(), null));
    if (hooks != null) {
      hooks.claim();
      hooks.finish(Status.FAILED, error);
    }
  }

  /** Reports a test that another framework has run. */
  public void addFinished(FinishedTest test) {
    Optional.ofNullable(
            startScenario(new Heading(test.id(), test.suite(), test.name(), List.of(), null)))
        .ifPresent(scenario -> scenario.replay(test));
  }

  /** Says whether the last report's JavaScript coverage has reached its minimum, if it has one. */
  public synchronized boolean isCoveredEnough() {
    return reportedScripts.flatMap(Scripts::shortfall).isEmpty();
  }

  /** Starts to record a scenario, unless the run is neither reported nor printed. */
  public synchronized @Nullable ScenarioRecorder startScenario(Heading heading) {
    if (!reported && !hasOwnConsole) {
      return null;
    }
    ScenarioRecorder scenario = new ScenarioRecorder(this, heading);
    open.add(scenario);
    return scenario;
  }

  /** Tells whether tests are running, and so whether the JVM's end would cut the run short. */
  public void setExecuting(boolean executing) {
    this.executing = executing;
  }

  public void addSecrets(Collection<String> more) {
    secrets.add(more);
  }

  /** Stores Cucumber's messages about a scenario that has ended. */
  public synchronized void addMessages(List<?> envelopes, Collection<String> ownSecrets) {
    ResultWriter out = writer;
    if (out != null && !ended) {
      Quietly.run(() -> out.addMessages(envelopes, secrets.maskWith(ownSecrets)));
    }
  }

  synchronized @Nullable ResultWriter writer(String scenario) {
    if (reported && !begun && !ended) {
      begun = true;
      Quietly.run(() -> {
        writer = folder.join(scenario);
        Runtime.getRuntime().addShutdownHook(shutdownHook);
      });
    }
    return writer;
  }

  void forget(ScenarioRecorder scenario) {
    open.remove(scenario);
  }

  synchronized void add(
      Scenario scenario,
      Collection<CoverageItem> coverage,
      List<Console.Mishap> mishaps,
      Mask mask) {
    if (ended) {
      return;
    }
    console.ended(scenario, mishaps, mask);
    ResultWriter out = writer;
    if (out == null) {
      return;
    }
    Quietly.run(() -> {
      List<CoverageItem> news = coverage.stream().filter(covered::add).toList();
      if (!news.isEmpty()) {
        out.addCoverage(news);
      }
      out.addScenario(scenario);
    });
    // For a run that gets killed without a chance to write one.
    boolean firstFailure = !anyFailure && scenario.status() == Status.FAILED;
    anyFailure |= firstFailure;
    if (firstFailure || earlyReports.isDue()) {
      earlyReports.run(() -> report(out, false));
    } else if (earlyMasking.isDue()) {
      earlyMasking.run(() -> Quietly.run(() -> maskLateSecrets(out)));
    }
  }

  private void maskLateSecrets(ResultWriter out) throws IOException {
    Optional<Mask> late = secrets.takeLateMask();
    if (late.isPresent()) {
      out.maskAgain(late.get());
    }
  }

  /** Ends the run and writes its report. */
  public void end() {
    end(true);
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs anyway, and finds the run ended.
    }
  }

  private synchronized void end(boolean complete) {
    if (ended) {
      return;
    }
    ended = true;
    Running.end(this);
    ResultWriter out = writer;
    Optional<Scripts> measured = scripts.result();
    if (out != null && measured.isPresent()) {
      Quietly.run(() -> out.addScripts(measured.get()));
    }
    if (out != null && complete) {
      Quietly.run(out::end);
    }
    if (begun) {
      boolean written = out != null && report(out, !nested);
      reportedScripts.ifPresent(all -> all.sentences().forEach(console::remark));
      console.runEnded(written ? folder.path().resolve(ReportFolder.HTML) : null);
    }
  }

  private void stop() {
    boolean complete = !executing;
    open.forEach(ScenarioRecorder::interrupt);
    end(complete);
  }

  private boolean report(ResultWriter out, boolean tellGitHub) {
    return Quietly.run(() -> folder.locked(() -> {
      maskLateSecrets(out);
      Results results = Results.read(List.of(folder));
      reportedScripts = results.scripts();
      Reports.write(results, folder);
      if (tellGitHub) {
        StepSummary.update(results, folder, Os.environment());
      }
    }));
  }
}
