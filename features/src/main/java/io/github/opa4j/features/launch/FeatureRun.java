package io.github.opa4j.features.launch;

import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.exception.CucumberException;
import io.cucumber.core.feature.GluePath;
import io.cucumber.core.gherkin.Pickle;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runtime.Runtime;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.github.opa4j.Settings;
import io.github.opa4j.SetupException;
import io.github.opa4j.features.internal.Selection;
import io.github.opa4j.features.internal.gherkin.Places;
import io.github.opa4j.features.internal.glue.BrokenRun;
import io.github.opa4j.features.internal.glue.Plan;
import io.github.opa4j.features.internal.glue.Run;
import io.github.opa4j.features.internal.glue.RunObjects;
import io.github.opa4j.features.internal.watch.Watch;
import io.github.opa4j.features.internal.workers.Machine;
import io.github.opa4j.features.internal.workers.StartOrder;
import io.github.opa4j.features.internal.workers.Workers;
import io.github.opa4j.reports.RunReport;
import io.github.opa4j.reports.StoredResults;
import io.github.opa4j.spi.Terminal;
import io.github.opa4j.support.settings.Keys;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;

/** Runs feature files without the JUnit Platform. */
public final class FeatureRun {
  private final Settings settings;
  private final List<String> paths;
  private final List<String> glue = new ArrayList<>();
  private String tags = "";
  private ToIntFunction<List<Pickle>> workers = scenarios -> 1;
  private Optional<Terminal> terminal = Optional.empty();

  /** Takes files, folders and {@code file:line}, relative to the working directory. */
  public FeatureRun(Settings settings, List<String> paths) {
    this.settings = settings;
    this.paths = List.copyOf(paths);
  }

  /** Keeps to the scenarios that match a tag expression. An empty one matches all. */
  public FeatureRun tags(String expression) {
    tags = expression;
    return this;
  }

  /** Runs so many scenarios at a time, each with its own browser and backend. */
  public FeatureRun workers(int count) {
    if (count < 1) {
      throw new SetupException("The number of workers must be at least 1, not " + count + ".");
    }
    workers = scenarios -> count;
    return this;
  }

  /** Runs as many at a time as the machine has room for, unless they could share anything. */
  public FeatureRun fittingWorkers() {
    workers = scenarios -> Workers.chosenFor(settings, scenarios, Machine::here);
    return this;
  }

  /** Adds the step definitions in a package. */
  public FeatureRun glue(String packageName) {
    glue.add(packageName);
    return this;
  }

  /** Has pauses talk here, and not in the process's own terminal. */
  public FeatureRun pauseAt(Terminal other) {
    terminal = Optional.of(other);
    return this;
  }

  /**
   * Prints a line for each scenario, each failure and a summary, and writes the report.
   *
   * @return whether every scenario passed
   * @throws SetupException if the call, a feature file, the app or the browser is at fault, or no
   *     scenario is left to run
   */
  public boolean run(PrintWriter out) {
    Selection selection = select(paths);
    List<Pickle> scenarios = selection.scenarios();
    List<Pickle> order = workers.applyAsInt(scenarios) > 1 ? longFirst(scenarios) : scenarios;
    try (Run run = Run.stoppingWhenBroken(settings)) {
      return play(selection, order, run, out, new ConcurrentHashMap<>());
    }
  }

  private List<Pickle> longFirst(List<Pickle> scenarios) {
    Map<String, Duration> lastTimes = lastTimes();
    return StartOrder.of(
        scenarios,
        each -> Optional.ofNullable(lastTimes.get(placeOf(each))),
        each -> each.getSteps().size());
  }

  private Map<String, Duration> lastTimes() {
    try {
      return StoredResults.in(List.of(reportFolder())).durations();
    } catch (IOException | SetupException noEarlierRun) {
      return Map.of();
    }
  }

  private static String placeOf(Pickle scenario) {
    return Places.of(scenario.getUri(), scenario.getLocation().getLine());
  }

  private Path reportFolder() {
    return Path.of(Keys.REPORT_DIR.in(settings::get)).toAbsolutePath();
  }

  /**
   * Runs them, and after each save those that it bears on, until the thread is interrupted.
   *
   * @throws SetupException as {@link #run} does, but only for the first run
   */
  public void watch(PrintWriter out) {
    try (Run run = Run.stoppingWhenBroken(settings)) {
      Watch.Player player = (all, due, outdated) -> {
        Map<Pickle, Boolean> verdicts = new ConcurrentHashMap<>();
        play(all.only(due), new WhileCurrent(due, outdated), run, out, verdicts);
        return verdicts;
      };
      new Watch(paths, this::select, player, out).keep(settings, run);
    } catch (InterruptedException ended) {
      Thread.currentThread().interrupt();
    }
  }

  private Selection select(List<String> named) {
    return Selection.of(named, tags, Keys.SHARD.in(settings::get));
  }

  private boolean play(
      Selection selection,
      List<Pickle> order,
      Run run,
      PrintWriter out,
      Map<Pickle, Boolean> verdicts) {
    int threads = Math.min(workers.applyAsInt(selection.scenarios()), selection.size());
    RuntimeOptionsBuilder options = new RuntimeOptionsBuilder()
        .setThreads(threads)
        .setPickleOrder(all -> order)
        .setGlueHintEnabled(false);
    glue.forEach(name -> options.addGlue(GluePath.parse(name)));
    Plan plan = new Plan(selection.scenarios(), terminal, text -> {
      out.print(text);
      out.flush();
    });
    try (RunReport report = RunReport.open(
        reportFolder(),
        out,
        step -> plan.advice.getOrDefault(step, ""),
        BrokenRun.class::isInstance)) {
      if (threads > 1) {
        report.printInOrder(
            selection.scenarios().stream().map(FeatureRun::placeOf).toList());
      }
      run.doubt(selection.doubts());
      EventBus events = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
      Verdicts ends = new Verdicts(plan, verdicts);
      report.setEventPublisher(events);
      ends.setEventPublisher(events);
      Runtime.builder()
          .withEventBus(new WithoutMessages(events))
          .withRuntimeOptions(options.build())
          .withFeatureSupplier(selection::features)
          .withObjectFactorySupplier(RunObjects.perThread(run, plan))
          .build()
          .run();
      run.requireIntact();
      // A failure that could not be recorded is still one.
      return report.summarise() && ends.noneFailed();
    } catch (CucumberException e) {
      throw new SetupException(String.valueOf(e.getMessage()), e);
    }
  }
}
